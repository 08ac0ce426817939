package io.skyline.internal.key;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Column;
import io.skyline.Criterion;
import io.skyline.Table;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellTestTest {
  private static final double[] MAGNITUDES = {
    0, Double.MIN_VALUE, 1, Math.nextUp(1.0), 2, 1e300, Double.POSITIVE_INFINITY, Double.NaN
  };

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void marksEveryBetterCellAndNoOtherNumber(boolean maximized) {
    double[] reals = new double[2 * MAGNITUDES.length];
    Arrays.setAll(reals, i -> Math.copySign(MAGNITUDES[i / 2], i % 2 - 0.5));
    long[] integers = {Long.MIN_VALUE, Long.MIN_VALUE + 1, -1, 0, 1, Long.MAX_VALUE};
    check(Table.builder().doubles("a", reals).build(), maximized);
    check(Table.builder().longs("a", integers).build(), maximized);
  }

  /** Beside a test for any other key, on the cells in reverse, it marks what either does alone. */
  private static void checkPairs(CellTest test, Dimension dimension, long[] cells, long[] alone) {
    int rows = alone.length;
    long[] reversed = new long[rows];
    Arrays.setAll(reversed, row -> cells[rows - 1 - row]);
    for (int pivot = 0; pivot < rows; pivot++) {
      CellTest other = new CellTest();
      other.aimAt(dimension, dimension.key(pivot));
      long[] expected = alone.clone();
      other.mark(reversed, rows, expected);
      long[] together = new long[rows];
      test.markWith(cells, other, reversed, rows, together);
      for (int row = 0; row < rows; row++) {
        assertThat(together[row] < 0)
            .as("row %d, pivot %d", row, pivot)
            .isEqualTo(expected[row] < 0);
      }
    }
  }

  private static void check(Table table, boolean maximized) {
    int rows = (int) table.rowCount();
    Column column = table.column("a");
    Dimension dimension = new Dimension();
    dimension.bind(column, new Criterion("a", maximized, List.of()));
    dimension.deferKeys(true);
    KeyBatch batch = new KeyBatch();
    batch.selectRange(1, 0, rows);
    dimension.read(batch, batch.keys(0));
    for (int pivot = 0; pivot < 2 * rows; pivot++) {
      long own = dimension.key(pivot / 2);
      long key = own == Keys.WORST ? own : own + pivot % 2;
      CellTest test = new CellTest();
      test.aimAt(dimension, key);
      long[] marks = new long[rows];
      test.mark(batch.keys(0), rows, marks);
      checkPairs(test, dimension, batch.keys(0), marks);
      for (int row = 0; row < rows; row++) {
        boolean better = dimension.key(row) < key;
        // Marking too much is safe, and NaN and the second zero are not worth an exact test.
        if (better || !(column.isMissing(row) || "-0.0".equals(column.text(row)))) {
          assertThat(marks[row] < 0)
              .as("%s against key %d", column.text(row), key)
              .isEqualTo(better);
        }
      }
    }
  }
}
