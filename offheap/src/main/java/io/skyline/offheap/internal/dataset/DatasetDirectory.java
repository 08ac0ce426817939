package io.skyline.offheap.internal.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.ColumnType;
import io.skyline.offheap.internal.block.BlockFile;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * What a dataset holds, and where. Rows are stored in groups of a power of two, column by column.
 *
 * <pre>
 *   rows 8, log2 of the rows per group 4, columns 4
 *   per column:  type 4, name length 4, missing cells 8, name
 *   per group:   offset 8
 * </pre>
 */
public final class DatasetDirectory {
  /** A type's code is its place here, which must never change. */
  private static final List<ColumnType> TYPE_CODES =
      List.of(
          ColumnType.DOUBLE,
          ColumnType.LONG,
          ColumnType.BOOLEAN,
          ColumnType.DATE,
          ColumnType.INSTANT_MICROS,
          ColumnType.INSTANT_NANOS,
          ColumnType.TEXT);

  private static final int FIXED_BYTES = 16;
  private static final int LARGEST_GROUP_SHIFT = 30;

  final int groupShift;
  final long[] groupOffsets;
  private final long rowCount;
  private final List<ColumnDescription> fields;

  DatasetDirectory(
      long rowCount, int groupShift, List<ColumnDescription> fields, long[] groupOffsets) {
    this.rowCount = rowCount;
    this.groupShift = groupShift;
    this.fields = List.copyOf(fields);
    this.groupOffsets = groupOffsets;
  }

  /** Reads a directory, and makes sure that every cell it promises is within the file. */
  public static DatasetDirectory read(BlockFile file) {
    DatasetDirectory directory;
    try {
      directory = parse(file.directory());
    } catch (BufferUnderflowException | IllegalArgumentException malformed) {
      throw file.origin().corrupt("its directory is malformed");
    }
    long[] offsets = directory.groupOffsets;
    long fullBytes = directory.groupBytes(1L << directory.groupShift);
    long lastBytes = directory.groupBytes(directory.lastGroupRows());
    for (int group = 0; group < offsets.length; group++) {
      file.requireSection(offsets[group], group == offsets.length - 1 ? lastBytes : fullBytes);
    }
    return directory;
  }

  public long rowCount() {
    return rowCount;
  }

  public List<ColumnDescription> fields() {
    return fields;
  }

  public byte[] toBytes() {
    List<byte[]> names = fields.stream().map(field -> field.name().getBytes(UTF_8)).toList();
    long length = FIXED_BYTES + (long) groupOffsets.length * Long.BYTES;
    for (byte[] name : names) {
      length += FIXED_BYTES + name.length;
    }
    ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(length)).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putLong(rowCount).putInt(groupShift).putInt(fields.size());
    for (int i = 0; i < fields.size(); i++) {
      bytes.putInt(TYPE_CODES.indexOf(fields.get(i).type())).putInt(names.get(i).length);
      bytes.putLong(fields.get(i).missing()).put(names.get(i));
    }
    bytes.asLongBuffer().put(groupOffsets);
    return bytes.array();
  }

  long lastGroupRows() {
    return rowCount - ((long) Math.max(0, groupOffsets.length - 1) << groupShift);
  }

  private long groupBytes(long rows) {
    return fields.stream().mapToLong(field -> field.bytesFor(rows)).sum();
  }

  private static DatasetDirectory parse(ByteBuffer bytes) {
    long rowCount = atMost(bytes.getLong(), Long.MAX_VALUE);
    int groupShift = (int) atMost(bytes.getInt(), LARGEST_GROUP_SHIFT);
    long columnCount = atMost(bytes.getInt(), Integer.MAX_VALUE);
    List<ColumnDescription> fields = new ArrayList<>();
    while (fields.size() < columnCount) {
      ColumnType type = TYPE_CODES.get((int) atMost(bytes.getInt(), TYPE_CODES.size() - 1));
      byte[] name = new byte[(int) atMost(bytes.getInt(), bytes.remaining())];
      long missing = atMost(bytes.getLong(), rowCount);
      bytes.get(name);
      fields.add(new ColumnDescription(new String(name, UTF_8), type, missing));
    }
    long groups = ((rowCount - 1) >> groupShift) + 1;
    long[] groupOffsets = new long[(int) atMost(groups, bytes.remaining() / Long.BYTES)];
    atMost(bytes.remaining(), groups * Long.BYTES);
    bytes.asLongBuffer().get(groupOffsets);
    return new DatasetDirectory(rowCount, groupShift, fields, groupOffsets);
  }

  private static long atMost(long value, long largest) {
    if (value < 0 || value > largest) {
      throw new IllegalArgumentException(value + " is not from 0 to " + largest + ".");
    }
    return value;
  }
}
