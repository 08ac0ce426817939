package io.skyline.cli.internal.query;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.io.internal.terminal.TerminalText;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A dataset stores 91% as 0.91. So an epsilon of 5%, which is five points in the file that was
 * imported, is relative in the dataset. This tells of a column where that may have happened.
 */
final class PercentNotice {
  /** This many rows settle whether a column looks like percentages. */
  private static final int SAMPLE_ROWS = 1000;

  private PercentNotice() {}

  /** Returns the notice for a query on a dataset, or null. */
  static @Nullable String describe(LoadedQuery job) {
    for (Map.Entry<String, Double> epsilon : job.query().epsilons().entrySet()) {
      String name = epsilon.getKey();
      if (job.query().hasRelativeEpsilon(name)
          && holdsFractions(job.table().column(name), job.table().rowCount())) {
        return "the epsilon of %s is relative, since a dataset keeps no percent signs. For percentage points, write %s."
            .formatted(
                TerminalText.quote(name),
                BigDecimal.valueOf(epsilon.getValue()).stripTrailingZeros().toPlainString());
      }
    }
    return null;
  }

  private static boolean holdsFractions(Column column, long rows) {
    boolean fits = column.type() == ColumnType.DOUBLE && rows > 0;
    for (long row = 0; fits && row < Math.min(SAMPLE_ROWS, rows); row++) {
      fits = column.isMissing(row) || Math.abs(Double.longBitsToDouble(column.cell(row))) <= 1;
    }
    return fits;
  }
}
