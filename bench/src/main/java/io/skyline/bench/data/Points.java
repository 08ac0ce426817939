package io.skyline.bench.data;

import io.skyline.Allocator;
import io.skyline.Query;
import io.skyline.Table;
import io.skyline.offheap.OffHeap;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Rows of doubles, held on the heap column by column. Nobody changes the arrays. */
public final class Points {
  private final double[][] columns;

  /** Takes over one or more columns of equal length. */
  public Points(double[]... columns) {
    this.columns = columns;
  }

  /** Returns the name of a column in the tables made here: c1, c2 and so on. */
  public static String nameOf(int column) {
    return "c" + (column + 1);
  }

  public int rows() {
    return columns[0].length;
  }

  public int dims() {
    return columns.length;
  }

  public double[] column(int column) {
    return columns[column];
  }

  /** Returns a copy of the first rows. */
  public Points head(int count) {
    int kept = Math.min(count, rows());
    return new Points(
        Arrays.stream(columns).map(column -> Arrays.copyOf(column, kept)).toArray(double[][]::new));
  }

  /** Returns these points with one more column. */
  public Points plus(double[] column) {
    double[][] wider = Arrays.copyOf(columns, dims() + 1);
    wider[dims()] = column;
    return new Points(wider);
  }

  /** Returns a copy with one array per row. */
  public double[][] toRows() {
    double[][] points = new double[rows()][dims()];
    for (int row = 0; row < points.length; row++) {
      for (int column = 0; column < columns.length; column++) {
        points[row][column] = columns[column][row];
      }
    }
    return points;
  }

  /** Returns the query that minimises every column. */
  public Query minimiseAll() {
    return new Query()
        .min(IntStream.range(0, dims()).mapToObj(Points::nameOf).toArray(String[]::new));
  }

  /** Returns a table over the arrays themselves. */
  public Table onHeap() {
    Table.Builder table = Table.builder();
    for (int column = 0; column < columns.length; column++) {
      table.doubles(nameOf(column), columns[column]);
    }
    return table.build();
  }

  /** Returns a copy in native memory, which the caller closes. */
  public MemoryTable inNativeMemory() {
    return in(OffHeap.allocator());
  }

  /** Returns a copy in the allocator's memory, which the caller closes. */
  public MemoryTable in(Allocator allocator) {
    return new MemoryTable(onHeap(), allocator);
  }
}
