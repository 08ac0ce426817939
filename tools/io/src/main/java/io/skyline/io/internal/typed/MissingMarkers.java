package io.skyline.io.internal.typed;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.value.Spellings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a text such as {@code NA} is a missing cell. It is stored as it is, since it may
 * mean North America. It is missing only when a query compares the column with other texts, as
 * {@code sex!=male} does.
 */
public final class MissingMarkers {
  private MissingMarkers() {}

  /** Returns the table with such cells missing in each column whose request names texts. */
  public static Table apply(Table table, List<ColumnRequest> requests, SourceContext context) {
    List<Column> columns = new ArrayList<>(table.columns());
    for (int i = 0; i < columns.size(); i++) {
      ColumnRequest request = requests.get(i);
      if (columns.get(i).type() == ColumnType.TEXT && !request.named().isEmpty()) {
        Column column = columns.get(i);
        columns.set(i, new Masked(column.name(), column, request.named()));
        // A criterion's missing cells are counted for the user anyway; a filter's just drop out.
        if (request.use() == ColumnRequest.Use.INFERRED) {
          noticeFirst(column, request.named(), table.rowCount(), context);
        }
      }
    }
    return Table.of(table.rowCount(), columns);
  }

  private static void noticeFirst(
      Column column, List<String> named, long rowCount, SourceContext context) {
    for (long row = 0; row < rowCount; row++) {
      String text = column.text(row);
      if (text != null && countsAsMissing(text, named)) {
        context.notice(
            "%s in column %s was read as a missing cell, which fails the filter."
                .formatted(TerminalText.quote(text), TerminalText.quote(column.name())));
        return;
      }
    }
  }

  private static boolean countsAsMissing(String text, List<String> named) {
    return Spellings.isMarker(text) && !named.contains(text);
  }

  /** Not one of {@link ComputedTexts}, whose lambda would slow the start of a small job. */
  private record Masked(String name, Column column, List<String> named) implements Column {
    @Override
    public ColumnType type() {
      return ColumnType.TEXT;
    }

    @Override
    public long cell(long row) {
      return column.cell(row);
    }

    @Override
    public @Nullable String text(long row) {
      String text = column.text(row);
      return text == null || countsAsMissing(text, named) ? null : text;
    }
  }
}
