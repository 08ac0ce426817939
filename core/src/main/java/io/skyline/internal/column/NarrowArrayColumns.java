package io.skyline.internal.column;

import io.skyline.Column;
import io.skyline.ColumnType;

/**
 * The {@link ArrayColumns} of 32-bit values, which widen exactly as they are read. Each class has
 * its own loops, because a shared one would not inline {@code cell}.
 */
public final class NarrowArrayColumns {
  private NarrowArrayColumns() {}

  /** One named column in every shape. */
  public record Shapes(Floats floats, Ints ints, FloatRows floatRows, IntRows intRows) {
    public Shapes(String name) {
      this(new Floats(name), new Ints(name), new FloatRows(name), new IntRows(name));
    }
  }

  /** Floats, where NaN is missing. */
  public static final class Floats extends NamedColumn {
    private float[] values = {};
    private int offset;
    private int step;

    public Floats(String name) {
      super(name, ColumnType.DOUBLE);
    }

    /** Makes row {@code r} read {@code values[offset + r * step]}. */
    public Column over(float[] values, int offset, int step) {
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
      for (int i = 0; i < count; i++) {
        cells[i] = Double.doubleToRawLongBits(values[first + i * step]);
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
  public static final class Ints extends NamedColumn {
    private int[] values = {};
    private int offset;
    private int step;

    public Ints(String name) {
      super(name, ColumnType.LONG);
    }

    /** Makes row {@code r} read {@code values[offset + r * step]}. */
    public Column over(int[] values, int offset, int step) {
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

  /** Floats in one array per row. */
  public static final class FloatRows extends NamedColumn {
    private float[][] values = {};
    private int field;

    FloatRows(String name) {
      super(name, ColumnType.DOUBLE);
    }

    /** Makes row {@code r} read {@code values[r][field]}. */
    public Column over(float[][] values, int field) {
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
      for (int i = 0; i < count; i++) {
        cells[i] = cell(firstRow + i);
      }
    }
  }

  /** Integers in one array per row. */
  public static final class IntRows extends NamedColumn {
    private int[][] values = {};
    private int field;

    IntRows(String name) {
      super(name, ColumnType.LONG);
    }

    /** Makes row {@code r} read {@code values[r][field]}. */
    public Column over(int[][] values, int field) {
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
      for (int i = 0; i < count; i++) {
        cells[i] = cell(firstRow + i);
      }
    }
  }
}
