package io.skyline.io.read;

import static io.skyline.io.read.Inputs.open;
import static io.skyline.io.read.Inputs.refusal;
import static io.skyline.io.read.Inputs.table;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.io.ReadOptions;
import io.skyline.io.internal.delimited.Quoting;
import io.skyline.io.internal.write.OutputFormat;
import io.skyline.io.internal.write.WriteOptions;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class QuotingTest {
  private static final ReadOptions SINGLE = ReadOptions.builder().quote('\'').build();
  private static final ReadOptions NONE = ReadOptions.builder().quote(null).build();
  private static final ReadOptions ESCAPED = ReadOptions.builder().escape('\\').build();

  @Test
  void anotherQuoteOrNone() {
    assertThat(table(open("name,price\n'Inn, old',2\n'Jo''s\n\"',1\n", SINGLE)))
        .isEqualTo("name=[Inn, old, Jo's\n\"] price=[2, 1]");
    assertThat(table(open("n\tv\n\"a\t1\nb\"\t2\n", NONE))).isEqualTo("n=[\"a, b\"] v=[1, 2]");
    assertThat(refusal(() -> open("a,b\n", ReadOptions.builder().quote(',').build())))
        .contains("--quote", "delimiter");
  }

  @Test
  void escapes() {
    assertThat(table(open("n,v\nInn\\, old,2\n\"a\\\",\\\\\",\\N\nb\\\nc\\d,1\n", ESCAPED)))
        .isEqualTo("n=[Inn, old, a\",\\, b\nc\\d] v=[2, null, 1]");
  }

  @Test
  void outputKeepsTheQuotingUnlessAFormatIsNamed() {
    String text = "n,v\nInn\\, old,2\n";
    assertThat(Printed.asInput(open(text, ESCAPED))).isEqualTo(text);
    assertThat(Printed.with(open(text, ESCAPED), WriteOptions.of(OutputFormat.CSV)))
        .isEqualTo("n,v\n\"Inn, old\",2\n");
    assertThat(Printed.with(open("n,v\n'a',1\n", SINGLE), WriteOptions.of(OutputFormat.CSV)))
        .isEqualTo("n,v\na,1\n");
  }

  @Test
  void anyCellsReadBack() {
    SplittableRandom random = new SplittableRandom(13);
    String[] pieces = {"x", ",", "'", "\"", "\\", "\nx", "#", "//", "\\N"};
    WriteOptions ranked = WriteOptions.of(OutputFormat.AS_INPUT).withRankColumn("layer");
    for (int round = 0; round < 600; round++) {
      ReadOptions.Builder builder = ReadOptions.builder().header(true).delimiter(',');
      builder.quote(round % 3 == 0 ? null : Character.valueOf(round % 3 == 1 ? '"' : '\''));
      ReadOptions options = (round % 6 < 4 ? builder.escape('\\') : builder).build();
      String cell = "x" + FuzzTest.soup(random, pieces, 6);
      String text = "n,v\n" + Quoting.of(options).field(cell, ',', false) + ",1\n";
      assertThat(table(open(Printed.with(open(text, options), ranked), options)))
          .isEqualTo("n=[" + cell + "] v=[1] layer=[1]");
    }
  }
}
