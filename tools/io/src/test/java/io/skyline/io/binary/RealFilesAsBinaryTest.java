package io.skyline.io.binary;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Table;
import io.skyline.io.TableFile;
import io.skyline.testing.Prerequisites;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real CSV files have the same values when DuckDB or this module saves them again. */
class RealFilesAsBinaryTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"diamonds.csv", "nba.csv", "penguins_raw.csv", "recent-grads.csv"})
  void savedAgainTheyHaveTheSameValues(String name) throws Exception {
    Path csv = Prerequisites.dataFile(name);
    try (TableFile file = Inputs.open(csv)) {
      Table table = file.loadAll();
      long rows = table.rowCount();
      String select =
          "FROM read_csv(%s, nullstr = ['NA', ''], sample_size = -1, auto_type_candidates = ['BIGINT', 'DOUBLE', 'DATE'])"
              .formatted(Duck.quoted(csv));
      List<Column> numbers =
          table.columns().stream().filter(RealFilesAsBinaryTest::isNumeric).toList();
      assertThat(numbers).hasSizeGreaterThan(5);
      assertHolds(
          Inputs.toParquet(csv, folder.resolve("ours.parquet")), table.columns(), rows, false);
      assertHolds(
          Duck.write(folder.resolve("duck.parquet"), select, ", COMPRESSION zstd"),
          numbers,
          rows,
          true);
      assertHolds(matrix(numbers, rows), numbers, rows, true);
    }
  }

  private Path matrix(List<Column> columns, long rows) throws Exception {
    ByteBuffer data =
        ByteBuffer.allocate((int) rows * columns.size() * 8).order(ByteOrder.LITTLE_ENDIAN);
    for (long row = 0; row < rows; row++) {
      for (Column column : columns) {
        data.putDouble(column.isMissing(row) ? Double.NaN : Double.parseDouble(column.text(row)));
      }
    }
    byte[] header = Inputs.npyHeader(1, "'<f8'", false, "(" + rows + ", " + columns.size() + ")");
    return Inputs.npy(folder.resolve("numbers.npy"), header, data.array());
  }

  private static void assertHolds(
      Path path, List<Column> expected, long rows, boolean numbersOnly) {
    try (TableFile file = Inputs.open(path)) {
      Table table = file.loadAll();
      List<Column> columns =
          table.columns().stream().filter(column -> !numbersOnly || isNumeric(column)).toList();
      assertThat(table.rowCount()).isEqualTo(rows);
      assertThat(columns).hasSameSizeAs(expected);
      for (int i = 0; i < columns.size(); i++) {
        assertThat(values(columns.get(i), rows))
            .as(expected.get(i).name())
            .isEqualTo(values(expected.get(i), rows));
      }
    }
  }

  private static List<Object> values(Column column, long rows) {
    return LongStream.range(0, rows).mapToObj(row -> value(column, row)).toList();
  }

  private static Object value(Column column, long row) {
    if (column.isMissing(row) || !isNumeric(column)) {
      return column.text(row);
    }
    long cell = column.cell(row);
    return column.type() == ColumnType.LONG ? (double) cell : Double.longBitsToDouble(cell);
  }

  private static boolean isNumeric(Column column) {
    return column.type() == ColumnType.LONG || column.type() == ColumnType.DOUBLE;
  }
}
