package io.skyline.internal.column;

import io.skyline.ColumnType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The values of one term for a batch of rows. A missing double is NaN and a missing text null; the
 * other types have flags. Not thread-safe.
 */
final class Lanes {
  /** A few of these fit the first-level cache together. */
  static final int SIZE = 512;

  final long[] cells = new long[SIZE];
  final boolean[] missing = new boolean[SIZE];
  private @Nullable String @Nullable [] texts;
  private @Nullable Lanes spare;

  /** Returns the lanes in which a term keeps an operand while it fills these. */
  Lanes spare() {
    if (spare == null) {
      spare = new Lanes();
    }
    return spare;
  }

  @Nullable String[] texts() {
    if (texts == null) {
      texts = new String[SIZE];
    }
    return texts;
  }

  double real(int lane) {
    return Double.longBitsToDouble(cells[lane]);
  }

  void setReal(int lane, double value) {
    cells[lane] = Double.doubleToRawLongBits(value);
  }

  boolean isMissing(ColumnType type, int lane) {
    return type == ColumnType.DOUBLE
        ? Double.isNaN(real(lane))
        : type == ColumnType.TEXT ? texts()[lane] == null : missing[lane];
  }

  void setMissing(ColumnType type, int lane) {
    missing[lane] = true;
    setReal(lane, Double.NaN);
    if (type == ColumnType.TEXT) {
      texts()[lane] = null;
    }
  }

  void clearMissing(int count) {
    Arrays.fill(missing, 0, count, false);
  }

  void copy(ColumnType type, Lanes from, int lane) {
    cells[lane] = from.cells[lane];
    missing[lane] = from.missing[lane];
    if (type == ColumnType.TEXT) {
      texts()[lane] = from.texts()[lane];
    }
  }
}
