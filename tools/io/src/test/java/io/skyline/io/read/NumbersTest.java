package io.skyline.io.read;

import static io.skyline.io.read.Inputs.notices;
import static io.skyline.io.read.Inputs.refusal;
import static io.skyline.io.read.Inputs.table;
import static io.skyline.io.read.Inputs.values;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Column;
import io.skyline.io.ReadOptions;
import io.skyline.io.TableFile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  /** Several chunks of integers, so that what follows them is far past any sample. */
  private static final String MANY = "n;v\n" + ("x".repeat(60) + ";7\n").repeat(20_000);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          -9223372036854775808 | LONG[-9223372036854775808]
          9007199254740993     | LONG[9007199254740993]
          +007                 | LONG[7]
          1,234,567            | LONG[1234567]
          1.234.567            | LONG[1234567]
          12,34,567            | LONG[1234567]
          1 234                | LONG[1234]
          1'234                | LONG[1234]
          $1,200               | LONG[1200]
          (15)                 | LONG[-15]
          080.50               | DOUBLE[80.5]
          .5                   | DOUBLE[0.5]
          5.                   | DOUBLE[5.0]
          0,125                | DOUBLE[0.125]
          1.234,5              | DOUBLE[1234.5]
          1\u202f234,5\u00a0€  | DOUBLE[1234.5]
          -$1,200.50           | DOUBLE[-1200.5]
          US$-3.5              | DOUBLE[-3.5]
          12.5 EUR             | DOUBLE[12.5]
          \u22121.5            | DOUBLE[-1.5]
          5.1 %                | DOUBLE[0.051]
          1,5E+3               | DOUBLE[1500.0]
          1.5D-01              | DOUBLE[0.15]
          -Inf                 | DOUBLE[-Infinity]
          ∞                    | DOUBLE[Infinity]
          n/a                  | DOUBLE[null]
          TRUE                 | BOOLEAN[true]
          No                   | BOOLEAN[false]
          """)
  void spellings(String cell, String expected) {
    assertThat(values("n;v\nx;" + cell + "\n")).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,23,4", "12 km", "1.2.3", "--5", "5-", "1e", "1e999", "$5%", "0x1F", "1 2", "1f"
      })
  void nearMissesAreNotNumbers(String cell) {
    assertThat(refusal(() -> values("n;v\nx;1\nx;" + cell + "\n")))
        .contains("line 3", "'v'", cell, "not a number");
  }

  @ParameterizedTest
  @ValueSource(strings = {".", ","})
  void doublesAreCorrectlyRounded(String mark) {
    SplittableRandom random = new SplittableRandom(3);
    List<String> cells = new ArrayList<>(List.of("0.5"));
    for (int i = 0; i < 5000; i++) {
      double any = Double.longBitsToDouble(random.nextLong(Double.doubleToLongBits(1e308)));
      double near = random.nextDouble() * 1000;
      BigDecimal halfway = new BigDecimal(near).add(new BigDecimal(Math.ulp(near) / 2));
      long digits = random.nextLong() >> random.nextInt(1, 63);
      cells.add(Double.toString(any));
      cells.add(halfway.toPlainString());
      cells.add(BigDecimal.valueOf(digits, random.nextInt(25)).toPlainString());
      cells.add(digits + "e" + random.nextInt(-30, 30));
    }
    // The currency sign sends the second column down the general path.
    StringBuilder text = new StringBuilder("fast;general\n");
    cells.forEach(cell -> text.append((cell + ";" + cell + " €\n").replace(".", mark)));
    long[] expected =
        cells.stream()
            .mapToDouble(Double::parseDouble)
            .mapToLong(Double::doubleToLongBits)
            .toArray();
    try (TableFile file = Inputs.open(text.toString())) {
      for (Column column : file.loadAll().columns()) {
        long[] actual = new long[expected.length];
        column.read(0, actual, actual.length);
        assertThat(actual).isEqualTo(expected);
      }
    }
  }

  @Test
  void theLastLineDecidesTheType() {
    assertThat(values(MANY + "x;0.5\n")).startsWith("DOUBLE[7.0, ").endsWith(" 7.0, 0.5]");
    assertThat(values(MANY + "x;0,5\n")).startsWith("DOUBLE[7.0, ").endsWith(" 7.0, 0.5]");
    assertThat(values(MANY + "x;NA\n")).startsWith("LONG[7, ").endsWith(" 7, null]");
    assertThat(table(MANY + "x;cheap\n")).endsWith(" 7, cheap]");
    assertThat(refusal(() -> values(MANY + "x;cheap\nx;dear\n"))).contains("line 20002", "cheap");
    assertThat(values("n;v\n" + "x;\n".repeat(500) + "x;2024-01-31\n")).startsWith("DATE[null");
  }

  @Test
  void theLastLineDecidesTheDecimalMark() {
    String ambiguous = "n;v\n" + "x;1.234\n".repeat(40_000);
    assertThat(values(ambiguous + "x;0,5\n")).startsWith("DOUBLE[1234.0, ");
    assertThat(values(ambiguous + "x;0.5\n")).startsWith("DOUBLE[1.234, ");
    assertThat(refusal(() -> values(ambiguous))).contains("line 2", "1.234", "--decimal");
  }

  @Test
  void ambiguousMarksAreSettledByTheFileOrTheUser() {
    assertThat(values("a;v\n0,5;1.234\n")).isEqualTo("LONG[1234]");
    assertThat(values("a;v\n0.5;1.234\n")).isEqualTo("DOUBLE[1.234]");
    assertThat(values("a,v\nx,1.234\nx,5\n")).isEqualTo("DOUBLE[1.234, 5.0]");
    assertThat(notices("a,v\nx,1.234\nx,5\n")).isEmpty();
    assertThat(values("a,v\nx,\"1,234\"\n")).isEqualTo("LONG[1234]");
    assertThat(notices("a,v\nx,\"1,234\"\n")).contains("1,234", "--decimal");
    assertThat(notices("a\tv\nx\t1.234\nx\t5\n")).contains("1.234", "--decimal");
    assertThat(refusal(() -> values("a\tv\nx\t1,234\n"))).contains("--decimal");
    assertThat(refusal(() -> values("a,v\n\"0,5\",1.234\n"))).contains("--decimal");
    ReadOptions comma = ReadOptions.builder().decimal(',').build();
    assertThat(values("a;v\nx;1,234\nx;1.234\n", comma)).isEqualTo("DOUBLE[1.234, 1234.0]");
    assertThat(refusal(() -> values("a;v\nx;1.5\n", comma))).contains("1.5", "decimal mark");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$5 | €6 | currency",
        "5% | 6 | scale",
        "1.5 | 2,5 | decimal mark",
        "5 | true | kind",
        "5 | 2024-01-31 | kind"
      })
  void cellsThatCannotBeComparedAreRefused(String first, String second, String cause) {
    String text =
        "n;v\nx;" + first + "\n" + ("x".repeat(300) + ";\n").repeat(2000) + "x;" + second + "\n";
    assertThat(refusal(() -> values(text))).contains("line 2003", first, second, cause);
    assertThat(table(text)).endsWith(second + "]");
  }

  @Test
  void roundedIntegersAreReported() {
    assertThat(notices("v\n9007199254740993\n0.5\n")).contains("9007199254740993", "exact");
    assertThat(notices("v\n99999999999999999999\n")).contains("exact");
    assertThat(notices("v\n9007199254740992\n0.5\n")).isEmpty();
  }

  @Test
  void codesStayTextUnlessValuesAreAskedFor() {
    assertThat(table("zip,land,id\n007,NO,99999999999999999998\n7,NA,99999999999999999999\n"))
        .isEqualTo("zip=[007, 7] land=[NO, NA] id=[99999999999999999998, 99999999999999999999]");
    assertThat(table(MANY + "x;007\n")).endsWith(" 7, 007]");
  }
}
