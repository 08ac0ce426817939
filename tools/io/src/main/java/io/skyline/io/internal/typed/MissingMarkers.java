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
  public static Table mask(Table table, List<ColumnRequest> requests) {
    List<Column> columns = new ArrayList<>(table.columns());
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      if (column.type() == ColumnType.TEXT && !requests.get(i).named().isEmpty()) {
        columns.set(i, new Masked(column.name(), column, requests.get(i).named()));
      }
    }
    return Table.of(table.rowCount(), columns);
  }

  /** Masks a whole table, and tells the user where that changes a filter. */
  public static Table apply(Table table, List<ColumnRequest> requests, SourceContext context) {
    for (int i = 0; i < requests.size(); i++) {
      Column column = table.columns().get(i);
      notice(firstToNotice(column, requests.get(i), table.rowCount()), column.name(), context);
    }
    return mask(table, requests);
  }

  /** Returns the first text of an unmasked column that the user should hear of, or null. */
  public static @Nullable String firstToNotice(
      Column column, ColumnRequest request, long rowCount) {
    // A criterion's missing cells are counted for the user anyway; a filter's just drop out.
    boolean isFiltered = request.use() != ColumnRequest.Use.TEXT && !request.named().isEmpty();
    for (long row = 0; isFiltered && column.type() == ColumnType.TEXT && row < rowCount; row++) {
      String text = column.text(row);
      if (text != null && countsAsMissing(text, request.named())) {
        return text;
      }
    }
    return null;
  }

  /** Tells the user of what {@link #firstToNotice} found, if anything. */
  public static void notice(@Nullable String text, String column, SourceContext context) {
    if (text != null) {
      context.notice(
          "%s in column %s was read as a missing cell, which fails the filter."
              .formatted(TerminalText.quote(text), TerminalText.quote(column)));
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
