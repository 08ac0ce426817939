package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BestCommandTest {
  private static final String OFFERS = "cost,quality\n10,50\n20,70\n50,84\n110,100\n900,1\n";
  private static final String FRONT = "--min cost --max quality";

  @Test
  void addsTheScore() {
    assertThat(
            Run.query(OFFERS.replace("quality", "score"), "--min cost --max score --best 1")
                .cleanOutput())
        .startsWith("cost,score,score_2\n50,84,0.3622154055");
    for (String more : new String[] {"", "--progressive"}) {
      assertThat(Run.query(OFFERS, FRONT, "--best 2 --score sum", more).cleanOutput())
          .isEqualTo("cost,quality,score\n20,70,0.35\n50,84,0.36\n");
    }
    assertThat(Run.query(OFFERS, FRONT, "--best 1 --weights quality=9 --print ids").numbers())
        .containsExactly(3L);
    assertThat(Run.query(OFFERS, FRONT, "--best 9 --sort score --print ids").numbers())
        .containsExactly(2L, 1L, 0L, 3L);
  }

  @Test
  void refusesByName() {
    assertThat(Run.query(OFFERS, FRONT, "--weights cost=2").refusal())
        .contains("--weights", "--best");
    assertThat(Run.query(OFFERS, FRONT, "--score distance").refusal())
        .contains("--score", "--best");
    assertThat(Run.query(OFFERS, FRONT, "--best 1 --score knee").refusal()).contains("sum");
    assertThat(Run.query(OFFERS, FRONT, "--best 1 --top 1").refusal()).contains("top and best");
    assertThat(Run.query(OFFERS, FRONT, "--best 1 --weights cost=70%").refusal()).contains("each");
    assertThat(Run.query(OFFERS, "--min cost --best 1 --weights quality=2").refusal())
        .contains("'quality'");
  }

  @Test
  void aPercentageIsRelativeExceptOnPercentages() {
    String options = "--min p --max s --epsilon p=5%,s=5% --print ids";
    assertThat(Run.query("m,p,s\na,100,79\nb,101,80\nc,200,95\n", options).numbers())
        .containsExactly(0L, 2L);
    assertThat(Run.query("p,s\n1%,11%\n2%,12%\n", options).numbers()).hasSize(1);
    assertThat(Run.query("p,s\n0.01,0.11\n0.02,0.12\n", options).numbers()).hasSize(2);
    assertThat(Run.query("p,s\n2024-01-02,1\n", options).refusal()).contains("'p'", "relative");
  }

  @Test
  void saysThatImportedPercentagesGetARelativeEpsilon(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "p,s\n1.5,11%\n2.5,12%\n");
    Path dataset = folder.resolve("t.sky");
    Run.of("import", file, "-o", dataset).output();
    String options = "--min p --max s --print ids --epsilon";
    assertThat(Run.of("query", dataset, options, "s=5%").err())
        .contains("'s' is relative", "write 0.05.");
    assertThat(Run.of("query", dataset, options, "s=0.05,p=5%").cleanOutput()).isEqualTo("0\n");
  }

  @Test
  void saysWhenCopiesCrowdOutADifferentRow() {
    String copies = "x,y,g\n1,9,a\n1,9,a\n1,9,a\n4,4,b\n9,1,b\n";
    assertThat(Run.query(copies, "--min x,y --top 3").err()).contains("--top", "--distinct");
    assertThat(Run.query(copies, "--min x,y --top 3 --progressive").err()).contains("--distinct");
    assertThat(Run.query(copies, "--min x,y --best 3").err()).contains("--best", "--distinct");
    assertThat(Run.query("x\n1\n1\n" + "2\n".repeat(300_000), "--min x --top 2").err())
        .contains("--distinct");
    for (String harmless : new String[] {"--top 5", "--top 3 --distinct", "--top 2 --by g"}) {
      Run.query(copies, "--min x,y", harmless).cleanOutput();
    }
  }

  @Test
  void explainSaysHowARowScored() {
    assertThat(
            Run.execute(OFFERS, false, "explain -", FRONT, "--row 2 --best 1 --score sum")
                .cleanOutput())
        .isEqualTo(
            """
            Row 2 (line 4) is in the skyline: no row beats it.
            It scores 0.36, which is place 2 of 4 in the skyline, so --best 1 leaves it out.

            column   role  row 2  shortfall  weight
            -------  ----  -----  ---------  ------
            cost     min   50     0.4        0.5
            quality  max   84     0.32       0.5

            A shortfall runs from 0 at the skyline's best value to 1 at its worst.
            The score is the sum of weight * shortfall. Lower is better.
            """);
    assertThat(Run.execute(OFFERS, false, "explain -", FRONT, "--row 4 --best 1").output())
        .contains("has no score");
  }
}
