package io.skyline.io.internal.table;

import io.skyline.RowSet;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.RowReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows that a {@code TableFile} hands out. Writers look behind them, to get typed values. */
public record FileRows(RowReader reader, TableReader table, @Nullable RowSet likely)
    implements RowReader {
  @Override
  public List<@Nullable String> cells(long row) {
    return reader.cells(row);
  }

  @Override
  public byte @Nullable [] source(long row) {
    return reader.source(row);
  }

  @Override
  public byte @Nullable [] headerSource() {
    return reader.headerSource();
  }

  /** Returns the columns from a position on, with the types that fit all rows of the file. */
  public Table typedFrom(int position) {
    List<ColumnRequest> requests = new ArrayList<>();
    for (int next = position; next < table.source().columnNames().size(); next++) {
      requests.add(ColumnRequest.inferred(next));
    }
    return table.loadRows(requests, likely);
  }
}
