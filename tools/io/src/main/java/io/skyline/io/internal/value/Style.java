package io.skyline.io.internal.value;

import io.skyline.ColumnType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How the cells of one column are read: into which type, with which decimal mark and date order,
 * and into the base unit of which kind, if they are converted.
 */
record Style(ColumnType type, char mark, DateOrder order, @Nullable String unitKind) {
  static final Style TEXT = of(ColumnType.TEXT);

  Style(ColumnType type, char mark, DateOrder order) {
    this(type, mark, order, null);
  }

  static Style of(ColumnType type) {
    return new Style(type, '.', DateOrder.DMY);
  }

  boolean isNumeric() {
    return type == ColumnType.DOUBLE || type == ColumnType.LONG;
  }

  /** Stands in for {@code equals}, whose first call on a record costs tens of milliseconds. */
  boolean readsLike(Style other) {
    return type == other.type
        && mark == other.mark
        && order == other.order
        && Objects.equals(unitKind, other.unitKind);
  }
}
