package io.skyline.io.internal.npy;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.internal.column.Cells;
import io.skyline.io.internal.typed.LargeNumbers;
import io.skyline.io.internal.value.Floats;
import org.jspecify.annotations.Nullable;

/** A column of numbers, booleans or times that is read from the mapping, without a copy. */
public final class NpyColumn implements Column, Floats.Widened {
  /** NumPy's "not a time" is also what a missing cell reads as. */
  static final long NOT_A_TIME = Cells.MISSING_INTEGER;

  private final String name;
  private final ColumnType type;
  private final Elements elements;
  private final Dtype dtype;

  /** Whether the bits of an element are not yet its cell. */
  private final boolean needsConversion;

  NpyColumn(String name, ColumnType type, Elements elements) {
    this.name = name;
    this.type = type;
    this.elements = elements;
    dtype = elements.dtype();
    needsConversion =
        holdsFloats()
            || dtype.kind() == 'b'
            || dtype.kind() == 'M'
            || (isInteger() && type != ColumnType.LONG);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public ColumnType type() {
    return type;
  }

  @Override
  public long cell(long row) {
    return cellOf(elements.integer(row));
  }

  private long cellOf(long bits) {
    return switch (dtype.kind()) {
      case 'f' -> holdsFloats() ? Double.doubleToRawLongBits(single(bits)) : bits;
      case 'u' ->
          type == ColumnType.LONG
              ? bits
              : Double.doubleToRawLongBits(LargeNumbers.ofUnsigned(bits));
      case 'b' -> bits == 0 ? 0 : 1;
      case 'M' -> bits == NOT_A_TIME ? bits : Datetimes.cell(dtype.unit(), bits);
      default -> bits;
    };
  }

  @Override
  public void read(long firstRow, long[] cells, int count) {
    elements.integers(firstRow, cells, count);
    convert(cells, count);
  }

  @Override
  public void gather(long[] rows, long[] cells, int count) {
    elements.gather(rows, cells, count);
    convert(cells, count);
  }

  private void convert(long[] cells, int count) {
    if (needsConversion) {
      for (int i = 0; i < count; i++) {
        cells[i] = cellOf(cells[i]);
      }
    }
  }

  @Override
  public boolean isMissing(long row) {
    if (isTime()) {
      return elements.integer(row) == NOT_A_TIME;
    }
    return dtype.kind() == 'f' && Column.super.isMissing(row);
  }

  @Override
  public boolean mayHaveMissing() {
    return isTime() || dtype.kind() == 'f';
  }

  @Override
  public @Nullable String text(long row) {
    if (dtype.kind() == 'u') {
      return Long.toUnsignedString(elements.integer(row));
    }
    boolean isFloat = holdsFloats() && !isMissing(row);
    return isFloat ? Float.toString(single(elements.integer(row))) : Column.super.text(row);
  }

  @Override
  public boolean holdsFloats() {
    return dtype.kind() == 'f' && dtype.bytes() < Long.BYTES;
  }

  /** Returns whether the elements are integers or floating-point numbers. */
  public boolean isNumber() {
    return isInteger() || dtype.kind() == 'f';
  }

  public boolean isInteger() {
    return dtype.kind() == 'i' || dtype.kind() == 'u';
  }

  public boolean isSigned() {
    return dtype.kind() != 'u';
  }

  public int bitWidth() {
    return dtype.bytes() * Byte.SIZE;
  }

  /** Returns a number as it is stored, except that half precision is widened to single. */
  public long bits(long row) {
    long bits = elements.integer(row);
    return holdsFloats() ? Float.floatToRawIntBits(single(bits)) : bits;
  }

  private boolean isTime() {
    return dtype.kind() == 'M' || dtype.kind() == 'm';
  }

  private float single(long bits) {
    return dtype.bytes() == Short.BYTES
        ? Floats.ofHalf((int) bits)
        : Float.intBitsToFloat((int) bits);
  }
}
