package io.skyline.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.skyline.Column;
import io.skyline.Table;
import io.skyline.io.ReadOptions;
import io.skyline.io.RowReader;
import io.skyline.io.TableFile;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static final List<String> PIECES =
      List.of("a", "inn", "é ", "Größe", " ", ",", ";", "|", "\t", "\"", "\n", "\r\n", "#", "1,2");

  @Test
  void everyDialectGivesBackWhatWasWritten() {
    SplittableRandom random = new SplittableRandom(1);
    for (TextForm form : TextForm.all()) {
      for (int round = 0; round < 3; round++) {
        List<List<String>> rows = randomRows(random, 1 + random.nextInt(12));
        try (TableFile file = Inputs.open(form.write(rows), Inputs.DETECT)) {
          assertThat(file.dialect().orElseThrow().delimiter())
              .as("%s %s", form, rows)
              .isEqualTo(form.delimiter());
          assertThat(file.dialect().orElseThrow().lineEnd()).isEqualTo(form.lineEnd());
          assertHolds(file, rows, form.toString());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void quotedLineBreaksCrossChunkBorders(int threads) {
    SplittableRandom random = new SplittableRandom(threads);
    List<List<String>> rows = randomRows(random, 30_000);
    // Inside these cells, one longer than several chunks, every line looks like a row.
    for (int row = 1; row < rows.size(); row += 1 + random.nextInt(3000)) {
      int lines = row == 1 ? 90_000 : random.nextInt(8000);
      rows.get(row).set(1, "x" + "\r\n1,decoy,2.5".repeat(lines));
    }
    String lineEnd = List.of("\n", "\r", "\r\n").get(threads % 3);
    byte[] bytes = new TextForm(',', lineEnd, UTF_8, false, TextForm.Habit.PLAIN).write(rows);
    try (TableFile file = Inputs.open(bytes, ReadOptions.builder().threads(threads).build())) {
      assertHolds(file, rows, threads + " threads");
    }
  }

  @Test
  void splitsAndCountsLinesAsFastCsvDoes() {
    SplittableRandom random = new SplittableRandom(2);
    List<List<String>> rows = randomRows(random, 30_000);
    byte[] bytes = new TextForm(',', "\r\n", UTF_8, false, TextForm.Habit.PLAIN).write(rows);
    List<CsvRecord> expected =
        CsvReader.builder().ofCsvRecord(new String(bytes, UTF_8)).stream().skip(1).toList();
    try (TableFile file = Inputs.open(bytes, ReadOptions.builder().threads(3).build())) {
      assertThat(file.load(List.of()).rowCount()).isEqualTo(expected.size());
      RowReader reader = file.rows();
      for (int step = 0; step < expected.size(); step++) {
        int anywhere = random.nextInt(expected.size());
        assertThat(reader.cells(anywhere)).isEqualTo(expected.get(anywhere).getFields());
      }
      for (int row = 0; row < expected.size(); row += 97) {
        assertThat(file.lineOf(row)).hasValue(expected.get(row).getStartingLineNumber());
      }
      assertThat(file.lineOf(0)).hasValue(2);
    }
  }

  private static void assertHolds(TableFile file, List<List<String>> rows, String what) {
    assertThat(file.columnNames()).as("%s", what).isEqualTo(rows.get(0));
    Table table = file.loadAll();
    List<Column> columns = table.columns();
    RowReader reader = file.rows();
    List<List<String>> typed = new ArrayList<>();
    List<List<String>> parsed = new ArrayList<>();
    for (long row = 0; row < table.rowCount(); row++) {
      typed.add(reader.cells(row));
      parsed.add(List.of(columns.get(0).text(row), columns.get(2).text(row)));
    }
    List<List<String>> data = rows.subList(1, rows.size());
    assertThat(typed).as("%s", what).isEqualTo(data);
    assertThat(parsed)
        .isEqualTo(data.stream().map(row -> List.of(row.get(0), row.get(2))).toList());
  }

  private static List<List<String>> randomRows(SplittableRandom random, int count) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("id", "the note", "price")));
    for (int row = 0; row < count; row++) {
      StringBuilder note = new StringBuilder();
      for (int piece = random.nextInt(5); piece > 0; piece--) {
        note.append(PIECES.get(random.nextInt(PIECES.size())));
      }
      String id = Long.toString(random.nextLong() >> random.nextInt(64));
      String price = Double.toString(random.nextDouble() * Math.pow(10, random.nextInt(-9, 9)));
      rows.add(new ArrayList<>(List.of(id, note.toString(), price)));
    }
    return rows;
  }
}
