package io.skyline.internal.key;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Criterion;
import io.skyline.InvalidQueryException;
import io.skyline.internal.column.Cells;
import java.util.List;

/** Turns one column into keys. It is bound anew for each query, so that none is allocated. */
public final class Dimension {
  private enum Kind {
    DOUBLE,
    INTEGER,
    CATEGORY,
    /** 1 where the cell is missing, and 0 elsewhere. */
    MISSING_FLAG
  }

  private final Categories categories = new Categories();
  private Column column = Binding.NO_COLUMN;
  private Kind kind = Kind.DOUBLE;
  private long flip;
  private boolean mayHaveMissing;
  private boolean defersKeys;

  /** 0 if values are compared exactly. That of relative boxes is a width in logarithms. */
  private double boxWidth;

  private boolean hasRelativeBoxes;

  /** Binds it to a criterion, whose values it compares exactly. */
  void bind(Column column, Criterion criterion) {
    List<String> order = criterion.categories();
    if (order.isEmpty() && column.type() == ColumnType.TEXT) {
      throw new InvalidQueryException(
          "Column '%s' holds text, which has no minimum or maximum. Give its values an order."
              .formatted(column.name()));
    }
    this.column = column;
    boxWidth = 0;
    flip = Keys.flipOf(criterion);
    mayHaveMissing = column.mayHaveMissing();
    if (order.isEmpty()) {
      kind = column.type() == ColumnType.DOUBLE ? Kind.DOUBLE : Kind.INTEGER;
    } else {
      kind = Kind.CATEGORY;
      categories.bind(order);
    }
  }

  /** Makes it compare the values of its numeric criterion by their boxes. */
  void box(double epsilon, boolean relative) {
    if (relative && column.type() != ColumnType.DOUBLE && column.type() != ColumnType.LONG) {
      throw new InvalidQueryException(
          "Column '%s' does not hold numbers, so its epsilon cannot be relative. Give it a width."
              .formatted(column.name()));
    }
    hasRelativeBoxes = relative;
    boxWidth = relative ? RelativeBoxes.stepOf(epsilon) : epsilon;
  }

  void bindAsMissingFlag(Column column) {
    this.column = column;
    kind = Kind.MISSING_FLAG;
    flip = 0;
    boxWidth = 0;
  }

  void unbind() {
    column = Binding.NO_COLUMN;
  }

  public Column column() {
    return column;
  }

  public boolean isMaximized() {
    return flip != 0;
  }

  /** Returns whether the keys have the order of the column's values, or its reverse. */
  public boolean followsValues() {
    return (kind == Kind.DOUBLE || kind == Kind.INTEGER) && boxWidth == 0;
  }

  boolean isCategory() {
    return kind == Kind.CATEGORY;
  }

  boolean isOptionalInteger() {
    return kind == Kind.INTEGER && mayHaveMissing;
  }

  /** Returns the integer cell whose key is the same as a missing cell's. */
  long worstCell() {
    return Keys.WORST ^ flip;
  }

  /** Returns whether {@link #read} leaves cells, which {@link #finish} turns into keys. */
  boolean defersKeys() {
    return defersKeys;
  }

  /** Lets it leave the cells of doubles as they are for a while, if nothing needs their keys. */
  void deferKeys(boolean allowed) {
    defersKeys = allowed && kind == Kind.DOUBLE && boxWidth == 0;
  }

  void finish(long[] cells, int count) {
    if (defersKeys) {
      encodeDoubles(cells, count, flip);
    }
  }

  /** Fills {@code keys} for the rows of a batch, unless it {@link #defersKeys}. */
  void read(KeyBatch batch, long[] keys) {
    int count = batch.size();
    if (!followsValues()) {
      for (int i = 0; i < count; i++) {
        keys[i] = key(batch.rowId(i));
      }
      return;
    }
    batch.readCells(column, keys);
    if (kind == Kind.DOUBLE) {
      encodeDoubles(keys, defersKeys ? 0 : count, flip);
    } else if (mayHaveMissing) {
      for (int i = 0; i < count; i++) {
        keys[i] = integerKey(keys[i], batch.rowId(i));
      }
    } else if (flip != 0) {
      complement(keys, count);
    }
  }

  /** Returns the key of one row. */
  public long key(long rowId) {
    if (boxWidth > 0) {
      return column.isMissing(rowId) ? Keys.WORST : boxKey(rowId) ^ flip;
    }
    return switch (kind) {
      case DOUBLE, INTEGER -> keyOfCell(column.cell(rowId), rowId);
      case CATEGORY -> categoryKey(rowId);
      case MISSING_FLAG -> column.isMissing(rowId) ? 1 : 0;
    };
  }

  /** Returns the key of a row's cell, for a dimension that {@link #followsValues}. */
  public long keyOfCell(long cell, long rowId) {
    return kind == Kind.DOUBLE ? Keys.ofDouble(cell, flip) : integerKey(cell, rowId);
  }

  /** Returns how far a row lies from the best edge of its box, in box widths. */
  public double offsetInBox(long rowId) {
    if (boxWidth == 0 || column.isMissing(rowId)) {
      return 0;
    }
    return hasRelativeBoxes
        ? RelativeBoxes.offset(EpsilonBoxes.value(column, rowId), boxWidth, isMaximized())
        : EpsilonBoxes.offset(column, rowId, boxWidth, isMaximized());
  }

  /** Returns the key that a row would have if the dimension had no boxes. */
  public long exactKey(long rowId) {
    return boxWidth == 0 ? key(rowId) : keyOfCell(column.cell(rowId), rowId);
  }

  /**
   * Returns false for the key of an infinite or missing value. The row that the key came from tells
   * the worst integer from a missing one.
   */
  public boolean isFinite(long key, long rowId) {
    if (kind == Kind.DOUBLE) {
      return key != Keys.WORST && Double.isFinite(Keys.toDouble(key ^ flip));
    }
    return key != Keys.WORST
        || !mayHaveMissing
        || (kind == Kind.INTEGER && !column.isMissing(rowId));
  }

  /** Returns the gap between two values as a share of a range. All four keys are finite. */
  public double share(long from, long to, long rangeFrom, long rangeTo) {
    if (kind != Kind.DOUBLE) {
      return unsigned(to - from) / unsigned(rangeTo - rangeFrom);
    }
    double scale = Double.isInfinite(value(rangeTo) - value(rangeFrom)) ? 0.5 : 1;
    return Math.abs(
        (value(to) * scale - value(from) * scale)
            / (value(rangeTo) * scale - value(rangeFrom) * scale));
  }

  private long boxKey(long rowId) {
    return hasRelativeBoxes
        ? RelativeBoxes.key(EpsilonBoxes.value(column, rowId), boxWidth)
        : EpsilonBoxes.key(column, rowId, boxWidth);
  }

  private double value(long key) {
    return Keys.toDouble(key ^ flip);
  }

  private static double unsigned(long word) {
    return word >= 0 ? (double) word : 2 * (double) (word >>> 1 | (word & 1));
  }

  private long integerKey(long cell, long rowId) {
    return cell == Cells.MISSING_INTEGER && column.isMissing(rowId) ? Keys.WORST : cell ^ flip;
  }

  private long categoryKey(long rowId) {
    String text = column.text(rowId);
    return text == null ? Keys.WORST : categories.place(text, column.type() == ColumnType.DOUBLE);
  }

  private static void encodeDoubles(long[] cells, int count, long flip) {
    for (int i = 0; i < count; i++) {
      cells[i] = Keys.ofDouble(cells[i], flip);
    }
  }

  private static void complement(long[] cells, int count) {
    for (int i = 0; i < count; i++) {
      cells[i] = ~cells[i];
    }
  }
}
