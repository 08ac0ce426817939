package io.skyline.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.skyline.Column;
import io.skyline.Table;
import io.skyline.io.TableFile;
import io.skyline.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealFilesTest {
  /** The large files try a spread of the forms, and the small ones many more. */
  private static final int FORM_STEP = 101;

  @ParameterizedTest
  @CsvSource({
    "diamonds.csv, 53940, 10",
    "nba.csv, 17264, 8",
    "penguins_raw.csv, 344, 17",
    "recent-grads.csv, 173, 21"
  })
  void savedAgainTheyGiveTheSameTable(String name, int rowCount, int columnCount)
      throws IOException {
    Path path = Prerequisites.dataFile(name);
    List<List<String>> rows;
    try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(path)) {
      rows = reader.stream().map(row -> row.getFields().subList(0, columnCount)).toList();
    }
    try (TableFile original = TableFile.open(path, Inputs.DETECT)) {
      Table expected = original.loadAll();
      assertThat(expected.rowCount()).isEqualTo(rowCount);
      assertThat(original.notices()).isEmpty();
      List<TextForm> forms = TextForm.all();
      for (int at = 0; at < forms.size(); at += rowCount > 1000 ? FORM_STEP : 11) {
        TextForm form = forms.get(at);
        byte[] saved = form.write(form.delimiter() == ';' ? withDecimalCommas(rows) : rows);
        assertSame(Inputs.open(saved, Inputs.DETECT), expected, form.toString());
      }
      List<List<String>> data = rows.subList(rows.size() - rowCount, rows.size());
      assertSame(Inputs.open(jsonLines(original.columnNames(), data)), expected, "JSON Lines");
    }
  }

  private static void assertSame(TableFile file, Table expected, String form) {
    try (file) {
      Table actual = file.loadAll();
      assertThat(actual.rowCount()).as(form).isEqualTo(expected.rowCount());
      assertThat(actual.columns()).as(form).hasSameSizeAs(expected.columns());
      for (Column column : expected.columns()) {
        Column again = actual.column(column.name());
        assertThat(again.type()).as(form).isEqualTo(column.type());
        assertThat(Inputs.texts(again, actual.rowCount()))
            .as(form)
            .isEqualTo(Inputs.texts(column, expected.rowCount()));
      }
    }
  }

  private static List<List<String>> withDecimalCommas(List<List<String>> rows) {
    List<List<String>> changed = new ArrayList<>();
    for (List<String> row : rows) {
      changed.add(
          row.stream().map(cell -> isNumber(cell) ? cell.replace('.', ',') : cell).toList());
    }
    return changed;
  }

  private static String jsonLines(List<String> names, List<List<String>> rows) {
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringJoiner object = new StringJoiner(",", "{", "}\n");
      for (int column = 0; column < names.size(); column++) {
        String cell = row.get(column);
        object.add('"' + names.get(column) + "\":" + (isNumber(cell) ? cell : '"' + cell + '"'));
      }
      text.append(object);
    }
    return text.toString();
  }

  private static boolean isNumber(String cell) {
    return !cell.isEmpty()
        && cell.lastIndexOf('-') <= 0
        && cell.chars().allMatch(character -> "-.0123456789".indexOf(character) >= 0);
  }
}
