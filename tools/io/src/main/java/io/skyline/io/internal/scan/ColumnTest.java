package io.skyline.io.internal.scan;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Filter;
import io.skyline.internal.key.Condition;
import io.skyline.internal.key.Keys;
import io.skyline.io.internal.value.LiteralParser;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.LongPredicate;

/** One filter, tried on the rows of one column outside the engine. */
public final class ColumnTest implements LongPredicate {
  private final Column column;
  private final Condition condition = new Condition();

  /** A text as the filter's value is read by the column's parser. */
  public ColumnTest(Column column, Filter filter, LiteralParser literals) {
    this.column = column;
    Serializable value =
        filter.value() instanceof String text ? literals.parse(text) : filter.value();
    condition.bind(
        new Filter(filter.column(), filter.comparison(), value),
        column.type() == ColumnType.DOUBLE);
  }

  @Override
  public boolean test(long row) {
    if (column.isMissing(row)) {
      return false;
    }
    return column.type() == ColumnType.TEXT
        ? condition.holdsForText(Objects.requireNonNull(column.text(row)))
        : condition.holdsForKey(Keys.ofCell(column.type(), column.cell(row)));
  }
}
