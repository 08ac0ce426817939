package io.skyline.internal.column;

import io.skyline.Column;
import io.skyline.ColumnType;
import java.util.Objects;

/** The part of a column that stays the same wherever it points. */
abstract class NamedColumn implements Column {
  private final String name;
  private final ColumnType type;

  NamedColumn(String name, ColumnType type) {
    this.name = Objects.requireNonNull(name);
    this.type = type;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public boolean mayHaveMissing() {
    return type == ColumnType.DOUBLE || type == ColumnType.TEXT;
  }

  @Override
  public final ColumnType type() {
    return type;
  }
}
