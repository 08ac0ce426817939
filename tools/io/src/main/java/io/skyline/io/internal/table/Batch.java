package io.skyline.io.internal.table;

import io.skyline.io.internal.value.CellBatch;
import java.util.Arrays;
import java.util.Map;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The cells and places of a run of rows. One thread fills it in steps: it adds some rows, adds
 * their cells, and ends the step. A {@link Sieve} may then drop rows, while they are still in
 * cache.
 */
public final class Batch {
  /** Chooses among the rows of each step, on the thread that read them. */
  public interface Sieve {
    /**
     * Lists the rows to keep, counted from the batch's row {@code from}, and returns their number.
     */
    int sift(int from, int count, int[] picks);

    /** Forgets what it has seen of this batch. */
    void clear();
  }

  private final CellBatch[] columns;
  private final int mostRows;
  private final @Nullable Sieve sieve;
  private @Nullable LongPredicate isExcused;
  private @Nullable Placement placement;
  private CellBatch[] filled;
  private long placeBase;
  private long[] places = new long[0];
  private long[] ordinals = new long[0];
  private int[] picks = new int[0];
  private int size;
  private int stepStart;
  private long rowsRead;
  private long firstPlace;
  private long lastPlace;

  public Batch(CellBatch[] columns, int mostRows, @Nullable Sieve sieve) {
    this.columns = columns;
    this.filled = columns;
    this.mostRows = mostRows;
    this.sieve = sieve;
    for (CellBatch column : columns) {
      isExcused = isExcused == null ? column.excused() : isExcused;
    }
  }

  /** Turns to one file of a table of many. */
  public void setPlacement(Placement placement) {
    this.placement = placement;
    placeBase = placement.placeBase();
    filled = new CellBatch[placement.slots().size()];
    for (int i = 0; i < filled.length; i++) {
      filled[i] = columns[placement.slots().get(i)];
    }
    for (CellBatch column : columns) {
      column.setPlaceBase(placeBase);
    }
  }

  public void clear() {
    size = 0;
    stepStart = 0;
    rowsRead = 0;
    for (CellBatch column : columns) {
      column.clear();
    }
    if (sieve != null) {
      sieve.clear();
    }
  }

  /** Returns where a source adds the cells of each column that it was asked for. */
  public CellBatch[] cells() {
    return filled;
  }

  /** Returns the number of rows at which a source stops adding. It may go a step beyond. */
  public int mostRows() {
    return mostRows;
  }

  public void addRow(long place) {
    reserve(1);
    places[size++] = place;
  }

  /** Adds rows whose places count up. */
  public void addRows(long place, int count) {
    reserve(count);
    for (int row = 0; row < count; row++) {
      places[size + row] = place + row;
    }
    size += count;
  }

  /** Adds rows whose places lie every {@code stride}-th of some distances after a base. */
  public void addRows(long base, int[] distances, int stride, int count) {
    reserve(count);
    for (int row = 0; row < count; row++) {
      places[size + row] = base + distances[row * stride];
    }
    size += count;
  }

  public void endStep() {
    int count = size - stepStart;
    if (placement != null) {
      addConstants(placement, count);
      for (int i = 0; placement.hasDecimalPoints() && i < filled.length; i++) {
        filled[i].confirmDecimalPoint();
      }
    }
    if (count == 0) {
      return;
    }
    firstPlace = rowsRead == 0 ? places[stepStart] : firstPlace;
    lastPlace = places[size - 1];
    if (isExcused != null) {
      blankExcused(isExcused);
    }
    if (sieve != null) {
      picks = picks.length < count ? new int[count] : picks;
      keep(
          stepStart,
          picks,
          placement != null && placement.onlyCounts() ? 0 : sieve.sift(stepStart, count, picks));
    }
    rowsRead += count;
    stepStart = size;
  }

  /** Returns the number of rows that it holds. */
  public int size() {
    return size;
  }

  /** Returns the number of rows in the steps that have ended, dropped ones included. */
  public long rowsRead() {
    return rowsRead;
  }

  /** Returns the place in the table of the first row read. */
  public long firstPlace() {
    return placeBase + firstPlace;
  }

  /** Returns the place, in its own file, of the last row read. */
  public long lastPlaceInFile() {
    return lastPlace;
  }

  /** Returns the place in the table of a row that it holds. */
  public long place(int row) {
    return placeBase + places[row];
  }

  /** Returns how many rows of the batch were read before one that a sieve kept. */
  public long ordinal(int row) {
    return ordinals[row];
  }

  public @Nullable Sieve sieve() {
    return sieve;
  }

  CellBatch column(int slot) {
    return columns[slot];
  }

  /** Of the rows from one on, keeps those that lie the first {@code count} picks after it. */
  void keep(int from, int[] picked, int count) {
    if (ordinals.length < from + count) {
      ordinals = Arrays.copyOf(ordinals, 2 * from + count);
    }
    for (int k = 0; k < count; k++) {
      places[from + k] = places[from + picked[k]];
      ordinals[from + k] = rowsRead + picked[k];
    }
    for (int slot = 0; slot < columns.length && from + count < size; slot++) {
      columns[slot].keep(from, picked, count);
    }
    size = from + count;
  }

  private void addConstants(Placement file, int count) {
    for (Map.Entry<Integer, @Nullable String> constant : file.constants().entrySet()) {
      columns[constant.getKey()].addRepeated(constant.getValue(), count, file.constantPlace());
    }
  }

  private void blankExcused(LongPredicate excused) {
    for (int row = stepStart; row < size; row++) {
      if (excused.test(place(row))) {
        for (CellBatch column : columns) {
          column.blank(row);
        }
      }
    }
  }

  private void reserve(int more) {
    if (size + more > places.length) {
      places = Arrays.copyOf(places, 2 * size + more);
    }
  }
}
