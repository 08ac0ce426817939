package io.skyline.internal.column;

import io.skyline.Column;
import io.skyline.ColumnType;
import org.jspecify.annotations.Nullable;

/**
 * One named column, in each of the shapes that it can take. The table checks bounds when it points
 * a view, so that row ids and offsets are known to fit an {@code int}.
 */
public final class ArrayViews {
  private final Doubles doubles;
  private final Longs longs;
  private final DoubleRows doubleRows;
  private final LongRows longRows;
  private final Texts texts;

  public ArrayViews(String name) {
    doubles = new Doubles(name);
    longs = new Longs(name);
    doubleRows = new DoubleRows(name);
    longRows = new LongRows(name);
    texts = new Texts(name);
  }

  /** Returns the column whose row {@code r} is {@code values[offset + r * step]}. */
  public Column over(double[] values, int offset, int step) {
    doubles.values = values;
    doubles.offset = offset;
    doubles.step = step;
    return doubles;
  }

  public Column over(long[] values, int offset, int step) {
    longs.values = values;
    longs.offset = offset;
    longs.step = step;
    return longs;
  }

  /** Returns the column whose row {@code r} is {@code rows[r][position]}. */
  public Column over(double[][] rows, int position) {
    doubleRows.values = rows;
    doubleRows.position = position;
    return doubleRows;
  }

  public Column over(long[][] rows, int position) {
    longRows.values = rows;
    longRows.position = position;
    return longRows;
  }

  public Column over(@Nullable String[] values) {
    texts.values = values;
    return texts;
  }

  private static final class Doubles extends NamedColumn {
    private double[] values = {};
    private int offset;
    private int step;

    Doubles(String name) {
      super(name, ColumnType.DOUBLE);
    }

    @Override
    public long cell(long row) {
      return Double.doubleToRawLongBits(values[Math.toIntExact(offset + row * step)]);
    }

    @Override
    public void read(long firstRow, long[] cells, int count) {
      int first = offset + (int) firstRow * step;
      for (int i = 0; i < count; i++) {
        cells[i] = Double.doubleToRawLongBits(values[first + i * step]);
      }
    }

    @Override
    public void gather(long[] rows, long[] cells, int count) {
      for (int i = 0; i < count; i++) {
        cells[i] = Double.doubleToRawLongBits(values[offset + (int) rows[i] * step]);
      }
    }
  }

  private static final class Longs extends NamedColumn {
    private long[] values = {};
    private int offset;
    private int step;

    Longs(String name) {
      super(name, ColumnType.LONG);
    }

    @Override
    public long cell(long row) {
      return values[Math.toIntExact(offset + row * step)];
    }

    @Override
    public void read(long firstRow, long[] cells, int count) {
      int first = offset + (int) firstRow * step;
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
        cells[i] = values[offset + (int) rows[i] * step];
      }
    }
  }

  private static final class DoubleRows extends NamedColumn {
    private double[][] values = {};
    private int position;

    DoubleRows(String name) {
      super(name, ColumnType.DOUBLE);
    }

    @Override
    public long cell(long row) {
      return Double.doubleToRawLongBits(values[Math.toIntExact(row)][position]);
    }

    @Override
    public void read(long firstRow, long[] cells, int count) {
      int first = (int) firstRow;
      for (int i = 0; i < count; i++) {
        cells[i] = Double.doubleToRawLongBits(values[first + i][position]);
      }
    }

    @Override
    public void gather(long[] rows, long[] cells, int count) {
      for (int i = 0; i < count; i++) {
        cells[i] = Double.doubleToRawLongBits(values[(int) rows[i]][position]);
      }
    }
  }

  private static final class LongRows extends NamedColumn {
    private long[][] values = {};
    private int position;

    LongRows(String name) {
      super(name, ColumnType.LONG);
    }

    @Override
    public long cell(long row) {
      return values[Math.toIntExact(row)][position];
    }

    @Override
    public void read(long firstRow, long[] cells, int count) {
      int first = (int) firstRow;
      for (int i = 0; i < count; i++) {
        cells[i] = values[first + i][position];
      }
    }

    @Override
    public void gather(long[] rows, long[] cells, int count) {
      for (int i = 0; i < count; i++) {
        cells[i] = values[(int) rows[i]][position];
      }
    }
  }

  private static final class Texts extends NamedColumn {
    private @Nullable String[] values = {};

    Texts(String name) {
      super(name, ColumnType.TEXT);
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
