package io.skyline.io.internal.parquet.value;

import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.page.LeafValues;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoField;
import org.apache.parquet.format.Type;

/**
 * What all the values of a leaf together decide about its column's type: whether wide integers fit
 * 64 bits, and which unit holds its timestamps. Not thread-safe while values are added.
 */
public final class Extremes {
  static final long NANOS_PER_SECOND = 1_000_000_000;
  static final long MICROS_PER_SECOND = 1_000_000;

  private static final BigDecimal LEAST_LONG = BigDecimal.valueOf(Long.MIN_VALUE);
  private static final BigDecimal GREATEST_LONG = BigDecimal.valueOf(Long.MAX_VALUE);

  boolean fitsLong = true;
  boolean needsNanos;
  boolean fitsNanos = true;

  /** Returns whether the values of a plain leaf have any say in its type. */
  public static boolean matterFor(ParquetField leaf) {
    LeafType type = LeafType.of(leaf.element());
    return switch (type.kind()) {
      case UNSIGNED -> type.physical() == Type.INT64;
      case DECIMAL -> type.scale() == 0 && !type.isInteger();
      case TIMESTAMP -> !type.isInteger();
      default -> false;
    };
  }

  /** Takes in more values of the leaf. */
  public Extremes add(LeafValues values) {
    TypedLeaf leaf = new TypedLeaf(values);
    long rows = matterFor(values.field()) ? values.rowCount() : 0;
    for (long row = 0; row < rows; row++) {
      if (values.isNull(row)) {
        continue;
      }
      if (leaf.type().kind() == LeafType.Kind.TIMESTAMP) {
        Instant instant = leaf.instant(row);
        needsNanos |= instant.get(ChronoField.NANO_OF_SECOND) % 1_000 != 0;
        fitsNanos &= fits(instant, NANOS_PER_SECOND);
      } else {
        BigDecimal value = leaf.decimal(row);
        fitsLong &= value.compareTo(LEAST_LONG) >= 0 && value.compareTo(GREATEST_LONG) <= 0;
      }
    }
    return this;
  }

  static boolean fits(Instant instant, long unitsPerSecond) {
    return Math.abs(instant.getEpochSecond()) < Long.MAX_VALUE / unitsPerSecond;
  }
}
