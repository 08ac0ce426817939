package io.skyline.spark.internal.row;

import io.skyline.Criterion;
import io.skyline.SkylineException;
import io.skyline.internal.key.Categories;
import io.skyline.internal.key.Keys;
import io.skyline.spark.internal.point.KeyLayout;
import java.io.Serializable;
import java.math.BigInteger;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;

/** Turns the cells of one criterion into keys, in which smaller is better. */
final class CriterionReader implements Serializable {
  private static final long serialVersionUID = 1;

  /** The coarse word of a missing cell. No value has it. */
  private static final long MISSING = Keys.WORST;

  private static final int DOUBLE_PRECISION_BITS = 53;

  private final InputColumn column;
  private final Categories categories = new Categories();
  private final boolean categorical;
  private final int fineWords;
  private final boolean isDouble;
  private final int ordinal;

  private final long flip;

  CriterionReader(InputColumn column, Criterion criterion) {
    this.column = column;
    categories.bind(criterion.categories().stream().map(column::padded).toList());
    categorical = !criterion.categories().isEmpty();
    if (!categorical && column.kind() == CellKind.TEXT) {
      throw column.refusal("Cast it to a number, or list its values in an order.");
    }
    isDouble = !categorical && column.kind() == CellKind.DOUBLE;
    ordinal = column.ordinal();
    flip = Keys.flipOf(criterion);
    fineWords = categorical ? 0 : fineWordsOf(column.kind());
  }

  private static int fineWordsOf(CellKind kind) {
    return switch (kind) {
      case LONG, TIMESTAMP -> 1;
      case WIDE_DECIMAL -> 2;
      default -> 0;
    };
  }

  String name() {
    return column.name();
  }

  int fineWords() {
    return fineWords;
  }

  /** Writes the key of a row's cell, and returns whether the cell has a value. */
  boolean read(UnsafeRow row, long[] words, int coarseAt, int fineAt) {
    // The usual case stays small and free of unpredictable branches, so that the scan inlines it.
    if (isDouble && !row.isNullAt(ordinal)) {
      long key = Keys.ofDouble(row.getLong(ordinal), flip);
      words[coarseAt] = key;
      return key != MISSING;
    }
    return readAnyKind(row, words, coarseAt, fineAt);
  }

  boolean readsBatches() {
    return !categorical && column.kind() != CellKind.WIDE_DECIMAL;
  }

  /** Writes the coarse words of {@code count} rows of a batch, from row {@code first} on. */
  void readCoarseWords(ColumnarBatch batch, int first, int count, long[] words) {
    ColumnVector cells = batch.column(ordinal);
    if (isDouble && !cells.hasNull()) {
      for (int i = 0; i < count; i++) {
        words[i] = Keys.ofDouble(Double.doubleToRawLongBits(cells.getDouble(first + i)), flip);
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      words[i] = cells.isNullAt(first + i) ? MISSING : coarseWord(cells, first + i);
    }
  }

  private long coarseWord(ColumnVector cells, int row) {
    return switch (column.kind()) {
      case DOUBLE -> Keys.ofDouble(Double.doubleToRawLongBits(cells.getDouble(row)), flip);
      case FLOAT -> Keys.ofDouble(Double.doubleToRawLongBits(cells.getFloat(row)), flip);
      case BOOLEAN -> (cells.getBoolean(row) ? 1 : 0) ^ flip;
      case BYTE -> cells.getByte(row) ^ flip;
      case SHORT -> cells.getShort(row) ^ flip;
      case INT, DATE -> cells.getInt(row) ^ flip;
      case LONG, TIMESTAMP -> Math.min(cells.getLong(row) ^ flip, MISSING - 1);
      default -> {
        DecimalType type = (DecimalType) column.type();
        yield cells.getDecimal(row, type.precision(), type.scale()).toUnscaledLong() ^ flip;
      }
    };
  }

  private boolean readAnyKind(UnsafeRow row, long[] words, int coarseAt, int fineAt) {
    if (column.isMissing(row)) {
      words[coarseAt] = MISSING;
      for (int word = 0; word < fineWords; word++) {
        words[fineAt + word] = KeyLayout.BEST_FINE_WORD;
      }
      return false;
    }
    if (fineWords == 0) {
      words[coarseAt] = categorical ? place(column.text(row)) : column.ordered(row) ^ flip;
    } else if (fineWords == 1) {
      // The worst value gives way to MISSING. The fine word tells it from the second worst.
      long key = column.ordered(row) ^ flip;
      words[coarseAt] = Math.min(key, MISSING - 1);
      words[fineAt] = KeyLayout.BEST_FINE_WORD + (key == MISSING ? 1 : 0);
    } else {
      readWideDecimal(row, words, coarseAt, fineAt);
    }
    return true;
  }

  /**
   * The coarse word is the digits rounded down to a double, and the fine words are what that left
   * out. So a value with few significant digits has the best fine words, and prunes its equals.
   */
  private void readWideDecimal(UnsafeRow row, long[] words, int coarseAt, int fineAt) {
    BigInteger digits = column.decimal(row).unscaledValue();
    BigInteger key = flip == 0 ? digits : digits.negate();
    int shift = Math.max(0, key.bitLength() - DOUBLE_PRECISION_BITS);
    BigInteger leading = key.shiftRight(shift);
    BigInteger rest = key.subtract(leading.shiftLeft(shift));
    words[coarseAt] = InputColumn.ordered(Math.scalb(leading.doubleValue(), shift));
    words[fineAt] = KeyLayout.BEST_FINE_WORD + rest.shiftRight(Long.SIZE).longValue();
    words[fineAt + 1] = KeyLayout.BEST_FINE_WORD + rest.longValue();
  }

  private long place(String text) {
    long place = categories.place(text, column.kind().isFloating() || column.kind().isDecimal());
    if (place == Categories.UNLISTED) {
      throw new SkylineException(
          "A row has '%s' in column '%s', and the order does not list it.".formatted(text, name()));
    }
    return place;
  }
}
