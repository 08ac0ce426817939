package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShapedOutputTest {
  private static final String ROWS = "m,p,s\na,9,1\nb,100,3\nc,10,2\nd,,1\ne,11,1\n";
  private static final String FRONT = "--min p --max s --missing skip";

  @TempDir Path folder;

  @Test
  void marksEveryRow() {
    assertThat(Run.query("m,p\na,2\nb,1\nc,\n", "--min p --missing skip --mark").output())
        .isEqualTo("m,p,skyline\na,2,false\nb,1,true\nc,,\n");
    assertThat(Run.query(ROWS, FRONT, "--mark --best 1 --score worst --where m!=b").output())
        .isEqualTo(
            "m,p,s,score,skyline\na,9,1,0.5,true\nb,100,3,,\nc,10,2,,true\nd,,1,,\ne,11,1,,false\n");
    assertThat(Run.query("p,ok\n1,y\noops,n\n2,y\n", "--min p --where ok=y --mark").output())
        .isEqualTo("p,ok,skyline\n1,y,true\noops,n,\n2,y,false\n");
  }

  @Test
  void shapesComputedColumnsWhileALargeFileIsSifted() {
    StringBuilder input = new StringBuilder("p,a\n");
    for (int row = 0; row < 100_000; row++) {
      input.append(row % 1000).append(',').append(row / 1000).append('\n');
    }
    String options = "--let v=p+a --min v --where 'p>997 or a*2>196' --mark";
    List<String> lines =
        Run.query(input.toString(), options, "--sort skyline:desc,v:desc --select v,skyline")
            .output()
            .lines()
            .toList();
    assertThat(lines).startsWith("v,skyline", "99,true", "1098,false").endsWith("0,");
    assertThat(lines).filteredOn(line -> line.endsWith("false")).hasSize(1197);
  }

  @Test
  void saysWhenTheSelectionHidesTheMarks() {
    assertThat(Run.query(ROWS, "--min s --mark --select m").err()).contains("Add 'skyline'");
  }

  @Test
  void marksTheFilesThatAFilterSkipsAndDatasets() throws IOException {
    for (String year : new String[] {"1", "2"}) {
      Files.writeString(
          Files.createDirectories(folder.resolve("t/y=" + year)).resolve("a.csv"), "p\n1\n2\n");
    }
    Path dataset = folder.resolve("t.sky");
    Run.of("import", folder.resolve("t"), "-o", dataset).output();
    for (Path input : new Path[] {folder.resolve("t"), dataset}) {
      assertThat(Run.of("query", input, "--min p --where y=2 --mark").output())
          .isEqualTo("p,y,skyline\n1,1,\n2,1,\n1,2,true\n2,2,false\n");
    }
  }

  @Test
  void sortsAndSelects() {
    assertThat(Run.query(ROWS, FRONT, "--sort p:desc --select m,p").output())
        .isEqualTo("m,p\nb,100\nc,10\na,9\n");
    assertThat(
            Run.query(ROWS, "--min s --layers all --sort layer,p:desc --select layer,1").output())
        .isEqualTo("layer,m\n1,e\n1,a\n1,d\n2,c\n3,b\n");
    assertThat(Run.query("n,x\n7B,1\n350M,1\n70B,1\n", "--min x --sort n --print ids").numbers())
        .containsExactly(1L, 0L, 2L);
    assertThat(
            Run.query(
                    "g,x\nlow,1\ntop,3\nmid,2\n",
                    "--min x --order g=top,mid,low --sort g --print ids")
                .numbers())
        .containsExactly(1L, 2L, 0L);
    assertThat(Run.query("n,x\n9,1\n10,1\nsoon,1\n", "--min x --sort n").err())
        .contains("letter by letter");
  }

  @Test
  void sortsManyRowsAsItDoesFew() {
    int count = 3000;
    StringBuilder input = new StringBuilder("name,p,none\n");
    StringBuilder marked = new StringBuilder("name,p,none,skyline\n");
    StringBuilder selected = new StringBuilder("layer,none,name\n");
    for (int row = 0; row < count; row++) {
      int p = count - 1 - row;
      input.append("%s,%d,\n".formatted(nameOf(p), p));
      marked.append("%s,%d,,%b\n".formatted(nameOf(row), row, row == 0));
      selected.append(row < 2000 ? "%d,,%s\n".formatted(row + 1, nameOf(row)) : "");
    }
    assertThat(Run.query(input.toString(), "--min p --mark --sort p").output())
        .isEqualTo(marked.toString());
    assertThat(
            Run.query(input.toString(), "--min p --layers 2000 --sort p --select layer,none,name")
                .output())
        .isEqualTo(selected.toString());
  }

  /** Some names need quotes, so that their lines cannot be copied. */
  private static String nameOf(int number) {
    return number % 7 == 0 ? "\"é," + number + '"' : "n" + number;
  }

  @Test
  void aScoreHasTheDecimalMarkOfTheInput() {
    String input = "p;q\n1,5;3\n2,5;1\n";
    String options = "--min p,q --best 1 --score sum";
    assertThat(Run.query(input, options).output()).isEqualTo("p;q;score\n1,5;3;0,5\n");
    assertThat(Run.query(input, options, "--format csv --select p,score").output())
        .isEqualTo("p,score\n\"1,5\",\"0,5\"\n");
    assertThat(Run.query(input, options, "--format jsonl").output())
        .isEqualTo("{\"p\":1.5,\"q\":3,\"score\":0.5}\n");
  }

  @Test
  void selectsAnObjectThatIsNullInAnotherRow() {
    String objects = "{\"p\":1,\"m\":{\"x\":{\"y\":1} }}\n{\"p\":1,\"m\":null}\n";
    assertThat(Run.query(objects, "--min p --select m").output())
        .isEqualTo("{\"m\":{\"x\":{\"y\":1} }}\n{\"m\":null}\n");
  }

  @Test
  void refusesByName() {
    assertThat(Run.query(ROWS, FRONT, "--sort p --progressive").refusal())
        .contains("--sort", "--progressive");
    assertThat(Run.query(ROWS, FRONT, "--mark --print ids").refusal())
        .contains("--mark", "--print ids");
    assertThat(Run.query(ROWS, FRONT, "--sort p:down").refusal()).contains("--sort", ":desc");
    assertThat(Run.query(ROWS, FRONT, "--select score").refusal()).contains("--select", "'score'");
    assertThat(Run.query(ROWS, FRONT, "-o", folder.resolve("x.csv.xz")).refusal())
        .contains(".xz", ".gz");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void markdownKeepsTextAsText() {
    String input = "a_b,p\n\"x|y\n<b>*z*</b> [l](u) \\| &lt; $1$\",1\nR&D $5,1\n";
    Path file = folder.resolve("best.md");
    Run.query(input, "--min p -o", file).cleanOutput();
    assertThat(file)
        .hasContent(
            """
            | a_b | p |
            | --- | ---: |
            | x\\|y<br>&lt;b&gt;\\*z\\*&lt;/b&gt; \\[l\\](u) \\\\\\| &amp;lt; \\$1\\$ | 1 |
            | R&D $5 | 1 |
            """);
    assertThat(Run.of("query", file, "--min p").output())
        .isEqualTo(input.replace("\"", "").replace("y\n", "y "));
  }

  @Test
  void jsonIsOneArray() {
    Path file = folder.resolve("best.json");
    Run.query("id,p\n007,1\n\"\"\"\n\",2\n", "--min p --mark -o", file).cleanOutput();
    assertThat(Run.of("query", file, "--min p --select skyline,id").output())
        .isEqualTo("{\"skyline\":true,\"id\":\"007\"}\n");
    assertThat(Run.query(ROWS, "--min p --where p<0 --format json").output()).isEqualTo("[]\n");
    String objects =
        "{\"p\":1.0,\"m\":{\"t\":\"5\\\"é\",\"l\":[1, NaN]}}\n{\"p\":1,\"i\":-Infinity}\n";
    assertThat(Run.query(objects, "--min p --format json --select m.l,m.t,p,i").output())
        .isEqualTo(
            """
            [
            {"m.l":[1, null],"m.t":"5\\"é","p":1.0,"i":null},
            {"m.l":null,"m.t":null,"p":1,"i":"-Infinity"}
            ]
            """);
  }

  @Test
  void parquetTakesEveryShape() throws SQLException {
    Path input =
        Duck.writeParquet(
            folder.resolve("in.parquet"),
            "SELECT i AS p, [i] AS l, {'z': -i} AS s FROM range(3) t(i)");
    Path output = folder.resolve("out.parquet");
    Run.of(
            "query",
            input,
            "--min p --where p>0 --best 1 --mark --sort s.z --select skyline,l,score -o",
            output)
        .cleanOutput();
    assertThat(Duck.readParquet(output))
        .containsExactly(
            "{'skyline': false, 'l': [2], 'score': NULL}",
            "{'skyline': true, 'l': [1], 'score': 0.0}",
            "{'skyline': NULL, 'l': [0], 'score': NULL}");
  }

  @Test
  void aTerminalsTableFitsItsWidth() {
    String input =
        "id,name,notes,first_measurement,second_measurement,price,rating\n"
            + ("1,"
                + "東京 Grand ".repeat(6)
                + ","
                + "word ".repeat(30)
                + ",123456789012345,7,80.5,9\n");
    Run run = Run.queryOnTerminal(input, "--min price --max rating");
    assertThat(run.output())
        .isEqualTo(
            """
            id  name                           notes          first_measurem…  price  rating
            --  -----------------------------  -------------  ---------------  -----  ------
             1  東京 Grand 東京 Grand 東京 G…  word word wo…  123456789012345   80.5       9
            """);
    assertThat(run.err())
        .contains("80 characters", "leaves out 'second_measurement'", "--format table");
    Run whole = Run.queryOnTerminal(input, "--min price --format table");
    assertThat(whole.output()).contains("second_measurement", "word ".repeat(30));
    assertThat(whole.err()).hasLineCount(1);
  }
}
