package io.skyline.internal.column;

import io.skyline.Column;
import io.skyline.ColumnType;
import org.jspecify.annotations.Nullable;

/**
 * Columns that read the caller's arrays in place. Each can be pointed at other arrays, which
 * allocates nothing. Whoever points it checks that the rows fit.
 */
public final class ArrayColumns {
  private ArrayColumns() {}

  /** One named column in every shape, for a table that may be given any of them next. */
  public record Shapes(
      Doubles doubles, Longs longs, DoubleRows doubleRows, LongRows longRows, Texts texts) {
    public Shapes(String name) {
      this(
          new Doubles(name),
          new Longs(name),
          new DoubleRows(name),
          new LongRows(name),
          new Texts(name));
    }
  }

  /** Doubles, where NaN is missing. */
  public static final class Doubles extends NamedColumn {
    private double[] values = {};
    private int offset;
    private int step;

    public Doubles(String name) {
      super(name, ColumnType.DOUBLE);
    }

    /** Makes row {@code r} read {@code values[offset + r * step]}. */
    public Column over(double[] values, int offset, int step) {
      this.values = values;
      this.offset = offset;
      this.step = step;
      return this;
    }

    @Override
    public long cell(long row) {
      return Double.doubleToRawLongBits(values[Math.toIntExact(offset + row * step)]);
    }

    @Override
    public void read(long firstRow, long[] cells, int count) {
      int first = Math.toIntExact(offset + firstRow * step);
      if (step == 1) {
        // The JIT vectorizes the copy only if it knows the step.
        for (int i = 0; i < count; i++) {
          cells[i] = Double.doubleToRawLongBits(values[first + i]);
        }
        return;
      }
      for (int i = 0; i < count; i++) {
        cells[i] = Double.doubleToRawLongBits(values[first + i * step]);
      }
    }

    /**
     * The inherited loop is shared by all kinds of column, so it would not inline {@link #cell}.
     */
    @Override
    public void gather(long[] rows, long[] cells, int count) {
      for (int i = 0; i < count; i++) {
        cells[i] = cell(rows[i]);
      }
    }
  }

  /** Integers with no missing value. */
  public static final class Longs extends NamedColumn {
    private long[] values = {};
    private int offset;
    private int step;

    public Longs(String name) {
      super(name, ColumnType.LONG);
    }

    /** Makes row {@code r} read {@code values[offset + r * step]}. */
    public Column over(long[] values, int offset, int step) {
      this.values = values;
      this.offset = offset;
      this.step = step;
      return this;
    }

    @Override
    public long cell(long row) {
      return values[Math.toIntExact(offset + row * step)];
    }

    @Override
    public void read(long firstRow, long[] cells, int count) {
      int first = Math.toIntExact(offset + firstRow * step);
      if (step == 1 && count > 0) {
        System.arraycopy(values, first, cells, 0, count);
        return;
      }
      for (int i = 0; i < count; i++) {
        cells[i] = values[first + i * step];
      }
    }

    @Override
    public void gather(long[] rows, long[] cells, int count) {
      for (int i = 0; i < count; i++) {
        cells[i] = cell(rows[i]);
      }
    }
  }

  /** Doubles in one array per row. */
  public static final class DoubleRows extends NamedColumn {
    private double[][] values = {};
    private int field;

    DoubleRows(String name) {
      super(name, ColumnType.DOUBLE);
    }

    /** Makes row {@code r} read {@code values[r][field]}. */
    public Column over(double[][] values, int field) {
      this.values = values;
      this.field = field;
      return this;
    }

    @Override
    public long cell(long row) {
      return Double.doubleToRawLongBits(values[Math.toIntExact(row)][field]);
    }

    @Override
    public void read(long firstRow, long[] cells, int count) {
      int first = Math.toIntExact(firstRow);
      for (int i = 0; i < count; i++) {
        cells[i] = Double.doubleToRawLongBits(values[first + i][field]);
      }
    }

    @Override
    public void gather(long[] rows, long[] cells, int count) {
      for (int i = 0; i < count; i++) {
        cells[i] = cell(rows[i]);
      }
    }
  }

  /** Integers in one array per row. */
  public static final class LongRows extends NamedColumn {
    private long[][] values = {};
    private int field;

    LongRows(String name) {
      super(name, ColumnType.LONG);
    }

    /** Makes row {@code r} read {@code values[r][field]}. */
    public Column over(long[][] values, int field) {
      this.values = values;
      this.field = field;
      return this;
    }

    @Override
    public long cell(long row) {
      return values[Math.toIntExact(row)][field];
    }

    @Override
    public void read(long firstRow, long[] cells, int count) {
      int first = Math.toIntExact(firstRow);
      for (int i = 0; i < count; i++) {
        cells[i] = values[first + i][field];
      }
    }

    @Override
    public void gather(long[] rows, long[] cells, int count) {
      for (int i = 0; i < count; i++) {
        cells[i] = cell(rows[i]);
      }
    }
  }

  /** Integers with a flag for each missing value. */
  public static final class OptionalLongs extends NamedColumn {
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

    @Override
    public boolean mayHaveMissing() {
      return true;
    }
  }

  /** Texts, where null is missing. */
  public static final class Texts extends NamedColumn {
    private @Nullable String[] values = {};

    public Texts(String name) {
      super(name, ColumnType.TEXT);
    }

    public Column over(@Nullable String[] values) {
      this.values = values;
      return this;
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
