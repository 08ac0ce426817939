package io.skyline.io.internal.source;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.internal.value.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Among texts, {@code NA} may be North America, so it is stored as it is. It counts as missing only
 * for a query that names texts of the column, and not this one.
 */
public final class MissingMarkers {
  private MissingMarkers() {}

  /** Returns the table with such cells missing in each column whose request names texts. */
  public static Table apply(Table table, List<ColumnRequest> requests, SourceContext context) {
    List<Column> columns = new ArrayList<>(table.columns());
    for (int i = 0; i < columns.size(); i++) {
      ColumnRequest request = requests.get(i);
      if (columns.get(i).type() == ColumnType.TEXT && !request.named().isEmpty()) {
        Masked masked = new Masked(columns.get(i), request.named());
        columns.set(i, masked);
        // A criterion's missing cells are counted for the user anyway; a filter's just drop out.
        if (request.use() == ColumnRequest.Use.INFERRED) {
          noticeFirst(masked, table.rowCount(), context);
        }
      }
    }
    return Table.of(table.rowCount(), columns);
  }

  private static void noticeFirst(Masked masked, long rowCount, SourceContext context) {
    for (long row = 0; row < rowCount; row++) {
      String text = masked.column.text(row);
      if (text != null && masked.hides(text)) {
        context.notice(
            "%s in column %s was read as a missing cell, which fails the filter."
                .formatted(SourceContext.quote(text), SourceContext.quote(masked.name())));
        return;
      }
    }
  }

  private record Masked(Column column, List<String> named) implements ViewColumns.TextView {
    boolean hides(String text) {
      return Words.isMarker(text) && !named.contains(text);
    }

    @Override
    public @Nullable String text(long row) {
      String text = column.text(row);
      return text == null || hides(text) ? null : text;
    }
  }
}
