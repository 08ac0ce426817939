package io.skyline.internal.column;

import io.skyline.Column;
import io.skyline.InvalidQueryException;
import io.skyline.Table;
import io.skyline.internal.expression.Nearest;
import java.util.List;

/** A table whose columns and length never change. */
public record FixedTable(long rowCount, List<Column> columns) implements Table {
  public FixedTable {
    if (rowCount < 0) {
      throw new IllegalArgumentException("The row count is negative: " + rowCount + ".");
    }
  }

  /** Finds a column by its exact name, without allocating. */
  public static Column find(List<Column> columns, String name) {
    Column found = null;
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).name().equals(name)) {
        if (found != null) {
          throw new InvalidQueryException("Two columns are named '" + name + "'. Rename one.");
        }
        found = columns.get(i);
      }
    }
    if (found == null) {
      List<String> names = columns.stream().map(Column::name).toList();
      throw new InvalidQueryException(
          "There is no column '%s'.%s The columns are: %s."
              .formatted(name, Nearest.suggestion(name, names), String.join(", ", names)));
    }
    return found;
  }
}
