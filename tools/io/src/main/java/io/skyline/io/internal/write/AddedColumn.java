package io.skyline.io.internal.write;

import io.skyline.ColumnType;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A column that follows the input's own: integers, booleans or finite doubles. */
public interface AddedColumn {
  /** The rank of a row that is written although it is not in the result. */
  long NO_RANK = -1;

  /** Returns the name that it has unless the input has taken it. */
  String name();

  ColumnType type();

  /** Returns the cell, as {@link io.skyline.Column#cell} would. */
  long cell(long row, long rank);

  boolean isMissing(long row, long rank);

  /** Returns the value in a spelling that is JSON too, or null if it is missing. */
  default @Nullable String text(long row, long rank) {
    if (isMissing(row, rank)) {
      return null;
    }
    long cell = cell(row, rank);
    if (type() == ColumnType.DOUBLE) {
      return BigDecimal.valueOf(Double.longBitsToDouble(cell)).stripTrailingZeros().toPlainString();
    }
    return type() == ColumnType.BOOLEAN ? Boolean.toString(cell != 0) : Long.toString(cell);
  }

  /** Each row's layer, or its number of dominators. */
  record Ranks(String name) implements AddedColumn {
    @Override
    public ColumnType type() {
      return ColumnType.LONG;
    }

    @Override
    public long cell(long row, long rank) {
      return rank;
    }

    @Override
    public boolean isMissing(long row, long rank) {
      return rank == NO_RANK;
    }
  }
}
