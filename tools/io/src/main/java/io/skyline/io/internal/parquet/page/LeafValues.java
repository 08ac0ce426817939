package io.skyline.io.internal.parquet.page;

import io.skyline.Allocator;
import io.skyline.internal.column.Cells;
import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.file.ParquetProblem;
import io.skyline.io.internal.store.CellStore;
import io.skyline.io.internal.store.FlagStore;
import io.skyline.io.internal.store.TextStore;
import java.util.Objects;
import org.apache.parquet.format.Type;

/**
 * The decoded values of one leaf for a run of rows, in an allocator's memory.
 *
 * <p>Each value or null has a slot. In a plain column, slots are rows. In a nested one, a row has
 * one slot or more, and each slot has the two levels that place it in the row.
 */
public final class LeafValues implements AutoCloseable {
  private final ParquetField field;
  private final long nullCell;
  private final CellStore cells;
  private final FlagStore nulls;
  private final TextStore strings;
  private final CellStore levels;
  private final CellStore rowStarts;
  private long timesCleared;

  public LeafValues(ParquetField field, Allocator allocator) {
    this(field, new CellStore(allocator), allocator);
  }

  /** Keeps its cells in a store that may have served others. */
  public LeafValues(ParquetField field, CellStore cells, Allocator allocator) {
    this.field = field;
    this.cells = cells;
    boolean isDouble = field.element().getType() == Type.DOUBLE;
    nullCell = isDouble ? Double.doubleToLongBits(Double.NaN) : Cells.MISSING_INTEGER;
    nulls = new FlagStore(allocator);
    strings = new TextStore(allocator);
    levels = new CellStore(allocator);
    rowStarts = new CellStore(allocator);
  }

  public ParquetField field() {
    return field;
  }

  public long rowCount() {
    return field.isNested() ? rowStarts.size() : cells.size();
  }

  /** Returns the first slot of a row, or the number of slots for the row after the last. */
  public long firstSlot(long row) {
    if (!field.isNested()) {
      return row;
    }
    return row == rowStarts.size() ? cells.size() : rowStarts.get(row);
  }

  public boolean isNull(long slot) {
    return nulls.get(slot);
  }

  /** Returns the bits of a number, with the sign extended, or else the number of a byte string. */
  public long cell(long slot) {
    return cells.get(slot);
  }

  public byte[] bytes(long slot) {
    return Objects.requireNonNull(strings.bytes(cells.get(slot)));
  }

  /** Returns the number of byte strings, where a dictionary entry counts once. */
  public long stringCount() {
    return strings.size();
  }

  public int definition(long slot) {
    if (field.isNested()) {
      return (int) levels.get(slot);
    }
    return isNull(slot) ? 0 : field.definition();
  }

  public int repetition(long slot) {
    return field.isNested() ? (int) (levels.get(slot) >>> Integer.SIZE) : 0;
  }

  public CellStore cells() {
    return cells;
  }

  public FlagStore nulls() {
    return nulls;
  }

  /** Empties it for the next rows. */
  public void clear() {
    cells.truncate(0);
    nulls.clear();
    strings.truncate(0);
    levels.truncate(0);
    rowStarts.truncate(0);
    timesCleared++;
  }

  long timesCleared() {
    return timesCleared;
  }

  /** Keeps a byte string and returns its cell, which every use of a dictionary entry shares. */
  long store(byte[] bytes, int at, int length) {
    strings.append(bytes, at, length);
    return strings.size() - 1;
  }

  /** Adds the levels of the slots that {@link #append} gets next. */
  void appendLevels(long[] definitions, long[] repetitions, int count) {
    for (int i = 0; i < count; i++) {
      ParquetProblem.require(repetitions[i] <= field.repetition(), "a level is out of range");
      if (repetitions[i] == 0) {
        rowStarts.append(levels.size());
      }
      levels.append((repetitions[i] << Integer.SIZE) | definitions[i]);
    }
  }

  /** Adds {@code count} slots, of which the defined ones take the first {@code present} values. */
  void append(long[] values, int present, long[] definitions, int count) {
    int from = present;
    for (int slot = count - 1; slot >= from; slot--) {
      if (definitions[slot] == field.definition()) {
        values[slot] = values[--from];
      } else {
        values[slot] = nullCell;
        nulls.set(cells.size() + slot);
      }
    }
    cells.append(values, 0, count);
  }

  @Override
  public void close() {
    cells.close();
    nulls.close();
    strings.close();
    levels.close();
    rowStarts.close();
  }
}
