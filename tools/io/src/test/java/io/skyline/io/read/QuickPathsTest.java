package io.skyline.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.InputException;
import io.skyline.io.ReadOptions;
import io.skyline.io.RowReader;
import io.skyline.io.TableFile;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whole blocks and learnt shapes give the cells that the parsers of single rows give. */
class QuickPathsTest {
  private static final String[] FIELDS = {
    "1",
    "-2.5",
    "",
    "word",
    "\"a~b\"",
    "\"say \"\"hi\"\"\"",
    "\"two\nlines\"",
    "\"\"",
    "é",
    "x".repeat(70)
  };
  private static final String[] ODD_FIELDS = {
    "5\" nail",
    "\"Best\" inn",
    " \"padded\" ",
    "\"r \\\" style\"",
    "a\tb",
    "\u0001",
    "# note",
    "```",
    "\n",
    "\r",
    "~\n",
    "\n\n"
  };
  private static final String[] SCALARS = {
    "1",
    "-0.5e+3",
    "12345678901234567890",
    "true",
    "false",
    "null",
    "NaN",
    "\"\"",
    "\"a \\\" b\"",
    "\"\\u00e9\"",
    "\"é\"",
    "\"12345678\"",
    "[1,\"x\"]",
    "{\"in\":2}"
  };

  private final SplittableRandom random = new SplittableRandom(11);

  @Test
  void ofDelimitedText() {
    int read = 0;
    for (int round = 0; round < 400; round++) {
      char delimiter = ",;\t|".charAt(random.nextInt(4));
      String lineEnd = pick("\n", "\r\n", "~\n", "~\r\n");
      int columns = 2 + random.nextInt(12);
      int rarity = 20 << random.nextInt(9);
      StringBuilder text = new StringBuilder("name~".repeat(columns - 1) + "last" + lineEnd);
      for (int field = 0; field < 600 * columns; field++) {
        text.append(
            field > 101 * columns && random.nextInt(rarity) == 0 ? pick(ODD_FIELDS) : pick(FIELDS));
        text.append(field % columns == columns - 1 ? lineEnd : "~");
      }
      ReadOptions options = ReadOptions.builder().delimiter(delimiter).header(true).build();
      try (TableFile file = Inputs.open(text.toString().replace('~', delimiter), options)) {
        assertColumnsMatchRows(file);
        read++;
      } catch (InputException malformed) {
        assertThat(malformed).hasMessageContaining("quote");
      }
    }
    assertThat(read).isGreaterThan(300);
  }

  @Test
  void ofJsonLines() {
    for (int round = 0; round < 100; round++) {
      StringBuilder text = new StringBuilder();
      for (int row = 0; row < 300; row++) {
        text.append(jsonLine());
      }
      try (TableFile file = Inputs.open(text.toString())) {
        assertColumnsMatchRows(file);
      }
    }
  }

  @Test
  void aDamagedLineOfAKnownShapeIsJudgedAsOneOfANewShape() {
    int refused = 0;
    for (int round = 0; round < 5000; round++) {
      String line = jsonLine();
      char[] damaged = line.toCharArray();
      damaged[3 + random.nextInt(damaged.length - 4)] =
          "0.-e\"\\u,:}x \t".charAt(random.nextInt(13));
      boolean isValid = isAccepted(new String(damaged));
      assertThat(isAccepted(line + new String(damaged))).as(new String(damaged)).isEqualTo(isValid);
      refused += isValid ? 0 : 1;
    }
    assertThat(refused).isBetween(1000, 4800);
  }

  private static boolean isAccepted(String text) {
    try (TableFile file = Inputs.open(text)) {
      return file.loadAll().rowCount() > 0;
    } catch (InputException invalid) {
      return false;
    }
  }

  private String jsonLine() {
    return "{\"a\":"
        + pick(SCALARS)
        + pick(",\"b\":", ", \"b\": ", ",\"a long key\":")
        + pick(SCALARS)
        + "}\n";
  }

  /** Columns are filled by the quick paths, and whole rows are fetched without them. */
  private static void assertColumnsMatchRows(TableFile file) {
    Table table =
        file.load(
            IntStream.range(0, file.columnNames().size()).mapToObj(ColumnRequest::text).toList());
    RowReader rows = file.rows();
    for (long row = 0; row < table.rowCount(); row++) {
      List<String> cells = rows.cells(row);
      for (int column = 0; column < cells.size(); column++) {
        assertEquals(
            Objects.requireNonNullElse(cells.get(column), "").strip(),
            Objects.requireNonNullElse(table.columns().get(column).text(row), ""));
      }
    }
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
