package io.skyline.plot.internal.scene;

import io.skyline.Column;
import io.skyline.InvalidQueryException;
import io.skyline.Table;
import io.skyline.plot.RowTexts;
import io.skyline.plot.internal.text.Labels;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a plot can show as text, and where their cells come from.
 *
 * @param nameColumn the index of the column that names the result rows, or -1
 */
public record RowSource(List<String> names, RowTexts texts, int nameColumn) {
  private static final int NAME_LENGTH = 40;

  public RowSource(List<String> names, RowTexts texts) {
    this(names, texts, -1);
  }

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

  /** Returns this source with a column that names the rows, or with none. */
  public RowSource namedBy(@Nullable String column) {
    if (column == null) {
      return this;
    }
    if (Collections.frequency(names, column) != 1) {
      throw new InvalidQueryException(
          "A label needs exactly one column named '%s'. The plot has the columns %s."
              .formatted(column, Labels.clip(names.toString(), 400)));
    }
    return new RowSource(names, texts, names.indexOf(column));
  }

  public boolean namesRows() {
    return nameColumn >= 0;
  }

  /** Returns the name of a row with these cells. One that has none goes by its id. */
  public String nameOf(long row, @Nullable String[] cells) {
    String cell = nameColumn < cells.length ? cells[nameColumn] : null;
    return cell == null || cell.isBlank()
        ? "(row " + row + ")"
        : Labels.clip(cell.strip(), NAME_LENGTH);
  }
}
