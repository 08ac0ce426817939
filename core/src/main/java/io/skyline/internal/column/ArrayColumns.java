package io.skyline.internal.column;

import io.skyline.Column;
import io.skyline.ColumnType;
import org.jspecify.annotations.Nullable;

/** Columns that read the caller's arrays in place. */
public final class ArrayColumns {
  private ArrayColumns() {}

  private abstract static class Named implements Column {
    private final String name;
    private final ColumnType type;

    Named(String name, ColumnType type) {
      this.name = name;
      this.type = type;
    }

    @Override
    public final String name() {
      return name;
    }

    @Override
    public final ColumnType type() {
      return type;
    }
  }

  /** Doubles, where NaN is missing. */
  public static final class Doubles extends Named {
    private final double[] values;

    public Doubles(String name, double[] values) {
      super(name, ColumnType.DOUBLE);
      this.values = values;
    }

    @Override
    public long cell(long row) {
      return Double.doubleToRawLongBits(values[Math.toIntExact(row)]);
    }

    @Override
    public void read(long firstRow, long[] cells, int count) {
      int first = Math.toIntExact(firstRow);
      for (int i = 0; i < count; i++) {
        cells[i] = Double.doubleToRawLongBits(values[first + i]);
      }
    }

    @Override
    public void gather(long[] rows, long[] cells, int count) {
      for (int i = 0; i < count; i++) {
        cells[i] = cell(rows[i]);
      }
    }
  }

  /** Integers with no missing value. */
  public static final class Longs extends Named {
    private final long[] values;

    public Longs(String name, long[] values) {
      super(name, ColumnType.LONG);
      this.values = values;
    }

    @Override
    public long cell(long row) {
      return values[Math.toIntExact(row)];
    }

    @Override
    public boolean mayHaveMissing() {
      return false;
    }

    @Override
    public void read(long firstRow, long[] cells, int count) {
      System.arraycopy(values, Math.toIntExact(firstRow), cells, 0, count);
    }

    @Override
    public void gather(long[] rows, long[] cells, int count) {
      for (int i = 0; i < count; i++) {
        cells[i] = cell(rows[i]);
      }
    }
  }

  /** Integers with a flag for each missing value. */
  public static final class OptionalLongs extends Named {
    private final long[] values;
    private final boolean[] missing;

    public OptionalLongs(String name, long[] values, boolean[] missing) {
      super(name, ColumnType.LONG);
      if (missing.length != values.length) {
        throw new IllegalArgumentException(
            "Column '%s' has %d values but %d missing flags."
                .formatted(name, values.length, missing.length));
      }
      this.values = values;
      this.missing = missing;
    }

    @Override
    public long cell(long row) {
      return isMissing(row) ? Cells.MISSING_INTEGER : values[(int) row];
    }

    @Override
    public boolean isMissing(long row) {
      return missing[Math.toIntExact(row)];
    }
  }

  /** Texts, where null is missing. */
  public static final class Texts extends Named {
    private final @Nullable String[] values;

    public Texts(String name, @Nullable String[] values) {
      super(name, ColumnType.TEXT);
      this.values = values;
    }

    @Override
    public long cell(long row) {
      throw new UnsupportedOperationException("A text column has no cells.");
    }

    @Override
    public @Nullable String text(long row) {
      return values[Math.toIntExact(row)];
    }
  }
}
