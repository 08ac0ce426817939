package io.skyline;

import io.skyline.internal.column.ArrayColumns;
import io.skyline.internal.column.Extent;
import io.skyline.internal.column.NarrowArrayColumns;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A reusable table over the caller's arrays. Wrapping the next ones copies and allocates nothing.
 *
 * <pre>{@code
 * ArrayTable offers = new ArrayTable("price", "delay");
 * RowSet best = engine.run(offers.wrapRows(values, count), query);
 * }</pre>
 *
 * <p>Offsets and strides count elements. NaN is a missing value, and a float reads as the double of
 * the same value. A {@code wrap} method throws {@link IndexOutOfBoundsException} if the rows do not
 * fit the arrays, and {@link IllegalArgumentException} for a negative count or offset, or a stride
 * so short that cells overlap. The table is then empty.
 *
 * <p>Thread safety: queries may read it at once; nothing may wrap, or change the arrays, meanwhile.
 */
public final class ArrayTable implements Table {
  private final ArrayColumns.Shapes[] shapes;
  private final NarrowArrayColumns.Shapes[] narrowShapes;
  private final Column[] current;
  private final List<Column> columns;
  private int rowCount;

  /** Creates an empty table with these columns, in the order in which the arrays hold them. */
  public ArrayTable(String... names) {
    if (names.length == 0) {
      throw new IllegalArgumentException("A table needs at least one column name.");
    }
    shapes = Arrays.stream(names).map(ArrayColumns.Shapes::new).toArray(ArrayColumns.Shapes[]::new);
    narrowShapes =
        Arrays.stream(names)
            .map(NarrowArrayColumns.Shapes::new)
            .toArray(NarrowArrayColumns.Shapes[]::new);
    current = new Column[names.length];
    columns = Collections.unmodifiableList(Arrays.asList(current));
    wrapRows(new double[0], 0);
  }

  /** Reads rows that follow each other from the start of the array. */
  public ArrayTable wrapRows(double[] values, int rows) {
    return wrapRows(values, 0, shapes.length, rows);
  }

  /** Reads column {@code c} of row {@code r} at {@code offset + r * stride + c}. */
  public ArrayTable wrapRows(double[] values, int offset, int stride, int rows) {
    checkRuns(values.length, offset, stride, rows, shapes.length);
    return point(values, offset, stride, 1, rows);
  }

  /** Reads rows of integers that follow each other from the start of the array. */
  public ArrayTable wrapRows(long[] values, int rows) {
    return wrapRows(values, 0, shapes.length, rows);
  }

  /** Reads column {@code c} of row {@code r} at {@code offset + r * stride + c}. */
  public ArrayTable wrapRows(long[] values, int offset, int stride, int rows) {
    checkRuns(values.length, offset, stride, rows, shapes.length);
    return point(values, offset, stride, 1, rows);
  }

  /** Reads rows of floats that follow each other from the start of the array. */
  public ArrayTable wrapRows(float[] values, int rows) {
    return wrapRows(values, 0, shapes.length, rows);
  }

  /** Reads column {@code c} of row {@code r} at {@code offset + r * stride + c}. */
  public ArrayTable wrapRows(float[] values, int offset, int stride, int rows) {
    checkRuns(values.length, offset, stride, rows, shapes.length);
    return point(values, offset, stride, 1, rows);
  }

  /** Reads rows of 32-bit integers that follow each other from the start of the array. */
  public ArrayTable wrapRows(int[] values, int rows) {
    return wrapRows(values, 0, shapes.length, rows);
  }

  /** Reads column {@code c} of row {@code r} at {@code offset + r * stride + c}. */
  public ArrayTable wrapRows(int[] values, int offset, int stride, int rows) {
    checkRuns(values.length, offset, stride, rows, shapes.length);
    return point(values, offset, stride, 1, rows);
  }

  /** Reads column {@code c} of row {@code r} at {@code values[r][c]}. */
  public ArrayTable wrapRows(double[][] values, int rows) {
    checkRows(values, rows);
    for (int column = 0; column < shapes.length; column++) {
      current[column] = shapes[column].doubleRows().over(values, column);
    }
    return sized(rows);
  }

  /** Reads column {@code c} of row {@code r} at {@code values[r][c]}. */
  public ArrayTable wrapRows(long[][] values, int rows) {
    checkRows(values, rows);
    for (int column = 0; column < shapes.length; column++) {
      current[column] = shapes[column].longRows().over(values, column);
    }
    return sized(rows);
  }

  /** Reads column {@code c} of row {@code r} at {@code values[r][c]}. */
  public ArrayTable wrapRows(float[][] values, int rows) {
    checkRows(values, rows);
    for (int column = 0; column < shapes.length; column++) {
      current[column] = narrowShapes[column].floatRows().over(values, column);
    }
    return sized(rows);
  }

  /** Reads column {@code c} of row {@code r} at {@code values[r][c]}. */
  public ArrayTable wrapRows(int[][] values, int rows) {
    checkRows(values, rows);
    for (int column = 0; column < shapes.length; column++) {
      current[column] = narrowShapes[column].intRows().over(values, column);
    }
    return sized(rows);
  }

  /** Reads column {@code c} of row {@code r} at {@code offset + c * stride + r}. */
  public ArrayTable wrapColumns(double[] values, int offset, int stride, int rows) {
    checkRuns(values.length, offset, stride, shapes.length, rows);
    return point(values, offset, 1, stride, rows);
  }

  /** Reads column {@code c} of row {@code r} at {@code offset + c * stride + r}. */
  public ArrayTable wrapColumns(long[] values, int offset, int stride, int rows) {
    checkRuns(values.length, offset, stride, shapes.length, rows);
    return point(values, offset, 1, stride, rows);
  }

  /** Reads column {@code c} of row {@code r} at {@code offset + c * stride + r}. */
  public ArrayTable wrapColumns(float[] values, int offset, int stride, int rows) {
    checkRuns(values.length, offset, stride, shapes.length, rows);
    return point(values, offset, 1, stride, rows);
  }

  /** Reads column {@code c} of row {@code r} at {@code offset + c * stride + r}. */
  public ArrayTable wrapColumns(int[] values, int offset, int stride, int rows) {
    checkRuns(values.length, offset, stride, shapes.length, rows);
    return point(values, offset, 1, stride, rows);
  }

  /**
   * Reads one array per column. Pass a {@code double[][]}, a {@code long[][]}, or any mix of {@code
   * double[]}, {@code float[]}, {@code long[]}, {@code int[]} and {@code String[]}, where null is a
   * missing value.
   *
   * @throws IllegalArgumentException if there is not one such array for each column
   */
  public ArrayTable wrapColumns(Object[] arrays, int rows) {
    checkRuns(Integer.MAX_VALUE, 0, 1, rows, 1);
    if (arrays.length != shapes.length) {
      throw new IllegalArgumentException(
          "There are %d arrays for %d columns.".formatted(arrays.length, shapes.length));
    }
    for (int column = 0; column < shapes.length; column++) {
      current[column] = columnOver(column, arrays[column], rows);
    }
    return sized(rows);
  }

  @Override
  public long rowCount() {
    return rowCount;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  private Column columnOver(int column, Object array, int rows) {
    Column over =
        array instanceof String[] texts
            ? shapes[column].texts().over(texts)
            : numbersOver(column, array, 0, 1);
    checkLength("Column", column, Array.getLength(array), rows);
    return over;
  }

  private Column numbersOver(int column, Object array, int offset, int step) {
    if (array instanceof double[] doubles) {
      return shapes[column].doubles().over(doubles, offset, step);
    }
    if (array instanceof long[] longs) {
      return shapes[column].longs().over(longs, offset, step);
    }
    if (array instanceof float[] floats) {
      return narrowShapes[column].floats().over(floats, offset, step);
    }
    if (array instanceof int[] ints) {
      return narrowShapes[column].ints().over(ints, offset, step);
    }
    throw new IllegalArgumentException(
        "Column '%s' needs a double[], a float[], a long[], an int[] or a String[]."
            .formatted(current[column].name()));
  }

  private ArrayTable point(Object values, int offset, int rowStep, int columnStep, int rows) {
    for (int column = 0; column < shapes.length; column++) {
      current[column] = numbersOver(column, values, offset + column * columnStep, rowStep);
    }
    return sized(rows);
  }

  private ArrayTable sized(int rows) {
    rowCount = rows;
    return this;
  }

  /** Empties the table first, so that a refused wrap never leaves the last request's rows. */
  private void checkRuns(int length, int offset, int stride, int runs, int runLength) {
    rowCount = 0;
    Extent.check(length, offset, stride, runs, runLength);
  }

  private void checkRows(Object[] values, int rows) {
    checkRuns(values.length, 0, 1, rows, 1);
    for (int row = 0; row < rows; row++) {
      checkLength("Row", row, Array.getLength(values[row]), shapes.length);
    }
  }

  private static void checkLength(String kind, int position, int length, int needed) {
    if (length < needed) {
      throw new IndexOutOfBoundsException(
          "%s %d has %d values, but needs %d.".formatted(kind, position, length, needed));
    }
  }
}
