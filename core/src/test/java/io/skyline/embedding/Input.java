package io.skyline.embedding;

import io.skyline.ArrayTable;
import io.skyline.ByteBufferTable;
import io.skyline.RecordLayout;
import io.skyline.Table;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Supplier;

/** Every way to hold rows of whole numbers, with gaps and offsets wherever the way allows them. */
enum Input {
  DOUBLES_BY_ROW,
  DOUBLES_BY_COLUMN,
  LONGS_BY_ROW,
  LONGS_BY_COLUMN,
  FLOATS_BY_ROW,
  FLOATS_BY_COLUMN,
  INTS_BY_ROW,
  INTS_BY_COLUMN,
  FLOAT_ROW_ARRAYS,
  INT_ROW_ARRAYS,
  DOUBLE_ROW_ARRAYS,
  LONG_ROW_ARRAYS,
  COLUMN_ARRAYS,
  HEAP_BUFFER,
  DIRECT_BUFFER,
  READ_ONLY_BUFFER;

  static final int DIMS = 5;
  private static final int OFFSET = 3;
  private static final RecordLayout LAYOUT =
      new RecordLayout(29)
          .doubleAt("c0", 1)
          .floatAt("c1", 9)
          .longAt("c2", 13)
          .intAt("c3", 21)
          .shortAt("c4", 25);

  /** The tables that one caller keeps for all its requests. */
  record Tables(ArrayTable arrays, ByteBufferTable buffers) {
    Tables() {
      this(new ArrayTable(Queries.names(DIMS)), new ByteBufferTable(LAYOUT));
    }
  }

  /** Stores the rows, and returns the step that points a table at them. */
  Supplier<Table> store(double[][] rows, Tables tables) {
    ArrayTable table = tables.arrays();
    int count = rows.length;
    double[] byRow = flatten(rows, DIMS + 2, 1);
    double[] byColumn = flatten(rows, 1, count + 2);
    long[] longsByRow = toLongs(byRow);
    long[] longsByColumn = toLongs(byColumn);
    long[][] longRows = Arrays.stream(rows).map(Input::toLongs).toArray(long[][]::new);
    float[] floatsByRow = toFloats(byRow);
    float[] floatsByColumn = toFloats(byColumn);
    int[] intsByRow = toInts(byRow);
    int[] intsByColumn = toInts(byColumn);
    float[][] floatRows = Arrays.stream(rows).map(Input::toFloats).toArray(float[][]::new);
    int[][] intRows = Arrays.stream(rows).map(Input::toInts).toArray(int[][]::new);
    Object[] columns = columns(rows);
    ByteBuffer buffer = pack(rows);
    return switch (this) {
      case DOUBLES_BY_ROW -> () -> table.wrapRows(byRow, OFFSET, DIMS + 2, count);
      case DOUBLES_BY_COLUMN -> () -> table.wrapColumns(byColumn, OFFSET, count + 2, count);
      case LONGS_BY_ROW -> () -> table.wrapRows(longsByRow, OFFSET, DIMS + 2, count);
      case LONGS_BY_COLUMN -> () -> table.wrapColumns(longsByColumn, OFFSET, count + 2, count);
      case FLOATS_BY_ROW -> () -> table.wrapRows(floatsByRow, OFFSET, DIMS + 2, count);
      case FLOATS_BY_COLUMN -> () -> table.wrapColumns(floatsByColumn, OFFSET, count + 2, count);
      case INTS_BY_ROW -> () -> table.wrapRows(intsByRow, OFFSET, DIMS + 2, count);
      case INTS_BY_COLUMN -> () -> table.wrapColumns(intsByColumn, OFFSET, count + 2, count);
      case FLOAT_ROW_ARRAYS -> () -> table.wrapRows(floatRows, count);
      case INT_ROW_ARRAYS -> () -> table.wrapRows(intRows, count);
      case DOUBLE_ROW_ARRAYS -> () -> table.wrapRows(rows, count);
      case LONG_ROW_ARRAYS -> () -> table.wrapRows(longRows, count);
      case COLUMN_ARRAYS -> () -> table.wrapColumns(columns, count);
      case HEAP_BUFFER, DIRECT_BUFFER, READ_ONLY_BUFFER ->
          () -> tables.buffers().wrap(buffer, OFFSET, count);
    };
  }

  /** Returns rows with many ties and a sizeable skyline, whose values fit every field. */
  static double[][] rows(int count, long seed) {
    double[][] rows = Arrival.NEAR_PLANE.rows(count, DIMS, seed);
    for (double[] row : rows) {
      Arrays.setAll(row, column -> (int) (row[column] * (column == DIMS - 1 ? 4 : 300)));
    }
    return rows;
  }

  private static double[] flatten(double[][] rows, int rowStep, int columnStep) {
    double[] flat = new double[OFFSET + (rows.length + 2) * (DIMS + 2)];
    Arrays.fill(flat, -1e6);
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < DIMS; column++) {
        flat[OFFSET + row * rowStep + column * columnStep] = rows[row][column];
      }
    }
    return flat;
  }

  private static Object[] columns(double[][] rows) {
    Object[] columns = new Object[DIMS];
    Arrays.setAll(
        columns,
        column -> {
          double[] values = Arrays.stream(rows).mapToDouble(row -> row[column]).toArray();
          return new Object[] {values, toLongs(values), toFloats(values), toInts(values)}
              [column % 4];
        });
    return columns;
  }

  private ByteBuffer pack(double[][] rows) {
    int bytes = OFFSET + rows.length * LAYOUT.stride();
    ByteBuffer buffer =
        this == DIRECT_BUFFER
            ? ByteBuffer.allocateDirect(bytes).order(ByteOrder.LITTLE_ENDIAN)
            : ByteBuffer.allocate(bytes);
    for (int row = 0; row < rows.length; row++) {
      double[] values = rows[row];
      buffer.position(OFFSET + row * LAYOUT.stride() + 1);
      buffer.putDouble(values[0]).putFloat((float) values[1]).putLong((long) values[2]);
      buffer.putInt((int) values[3]).putShort((short) values[4]);
    }
    return this == READ_ONLY_BUFFER ? buffer.asReadOnlyBuffer() : buffer;
  }

  private static float[] toFloats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }

  private static int[] toInts(double[] values) {
    return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
  }

  private static long[] toLongs(double[] values) {
    return Arrays.stream(values).mapToLong(value -> (long) value).toArray();
  }
}
