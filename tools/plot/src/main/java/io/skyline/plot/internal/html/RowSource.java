package io.skyline.plot.internal.html;

import io.skyline.Column;
import io.skyline.Table;
import io.skyline.plot.RowTexts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns that a page shows on hovering, and where their cells come from. */
public record RowSource(List<String> names, RowTexts texts) {
  /** Returns the source that reads a table's own columns. */
  public static RowSource of(Table table) {
    List<Column> columns = table.columns();
    return new RowSource(
        columns.stream().map(Column::name).toList(),
        (rows, receiver) -> {
          @Nullable String[] cells = new String[columns.size()];
          for (long row : rows) {
            for (int i = 0; i < cells.length; i++) {
              cells[i] = columns.get(i).text(row);
            }
            receiver.accept(cells);
          }
        });
  }
}
