package io.skyline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Where the columns lie within a packed record, for {@link ByteBufferTable} and the buffer tables
 * of {@code skyline-offheap}.
 *
 * <pre>{@code
 * RecordLayout quote = new RecordLayout(24).doubleAt("price", 8).intAt("size", 16);
 * }</pre>
 *
 * <p>Offsets count bytes and need no alignment. Integers are signed and become {@code LONG}
 * columns; a float widens exactly to {@code DOUBLE}, where NaN is missing. A field that does not
 * fit the record, or repeats a name, throws {@link IllegalArgumentException}.
 *
 * <p>Immutable and thread-safe: each method returns a new layout.
 */
public final class RecordLayout {
  /**
   * One field of a record. Immutable and thread-safe.
   *
   * @param name the name of its column
   * @param type {@code DOUBLE} or {@code LONG}
   * @param offset where it starts within the record
   * @param bytes its width
   */
  public record Field(String name, ColumnType type, int offset, int bytes) {}

  private final int stride;
  private final List<Field> fields;

  /** Creates a layout with no fields yet, for records that start {@code stride} bytes apart. */
  public RecordLayout(int stride) {
    this(stride, List.of());
    if (stride < 1) {
      throw new IllegalArgumentException("The stride must be at least 1, not " + stride + ".");
    }
  }

  private RecordLayout(int stride, List<Field> fields) {
    this.stride = stride;
    this.fields = fields;
  }

  /** Adds a 64-bit floating-point field. */
  public RecordLayout doubleAt(String name, int offset) {
    return with(new Field(name, ColumnType.DOUBLE, offset, Double.BYTES));
  }

  /** Adds a 32-bit floating-point field. */
  public RecordLayout floatAt(String name, int offset) {
    return with(new Field(name, ColumnType.DOUBLE, offset, Float.BYTES));
  }

  /** Adds a 64-bit integer field. */
  public RecordLayout longAt(String name, int offset) {
    return with(new Field(name, ColumnType.LONG, offset, Long.BYTES));
  }

  /** Adds a 32-bit integer field. */
  public RecordLayout intAt(String name, int offset) {
    return with(new Field(name, ColumnType.LONG, offset, Integer.BYTES));
  }

  /** Adds a 16-bit integer field. */
  public RecordLayout shortAt(String name, int offset) {
    return with(new Field(name, ColumnType.LONG, offset, Short.BYTES));
  }

  /** Adds an 8-bit integer field. */
  public RecordLayout byteAt(String name, int offset) {
    return with(new Field(name, ColumnType.LONG, offset, Byte.BYTES));
  }

  /** Returns the bytes from the start of one record to the start of the next. */
  public int stride() {
    return stride;
  }

  /** Returns the fields in the order they were added. */
  public List<Field> fields() {
    return fields;
  }

  private RecordLayout with(Field added) {
    Objects.requireNonNull(added.name());
    if (added.offset() < 0 || added.offset() > stride - added.bytes()) {
      throw new IllegalArgumentException(
          "Field '%s' takes %d bytes at offset %d, which is outside a record of %d."
              .formatted(added.name(), added.bytes(), added.offset(), stride));
    }
    if (fields.stream().anyMatch(field -> field.name().equals(added.name()))) {
      throw new IllegalArgumentException("Two fields are named '" + added.name() + "'.");
    }
    List<Field> longer = new ArrayList<>(fields);
    longer.add(added);
    return new RecordLayout(stride, List.copyOf(longer));
  }
}
