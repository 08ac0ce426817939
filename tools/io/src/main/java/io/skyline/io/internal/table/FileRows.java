package io.skyline.io.internal.table;

import io.skyline.RowSet;
import io.skyline.io.RowReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows that a {@code TableFile} hands out. Writers look behind them, to get typed values. */
public record FileRows(
    RowReader reader, RowReader whole, TableReader table, @Nullable RowSet likely)
    implements RowReader {
  /** The source's own reader lacks the computed columns, which the whole rows have. */
  public static FileRows of(TableReader table, @Nullable RowSet likely) {
    RowReader own = table.rows(likely);
    return new FileRows(own, table.whole(own), table, likely);
  }

  @Override
  public List<@Nullable String> cells(long row) {
    return whole.cells(row);
  }

  @Override
  public byte @Nullable [] source(long row) {
    return whole.source(row);
  }

  @Override
  public byte @Nullable [] headerSource() {
    return whole.headerSource();
  }
}
