package io.skyline.io.internal.unit;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * One meaning of a suffix.
 *
 * @param kind what it measures; only units of one kind convert
 * @param size how many base units it is, over {@code per}. Dividing last keeps 36 km/h equal to 10
 *     m/s
 */
public record Unit(String kind, BigDecimal size, BigDecimal per) {
  public static final String TIME = "time";
  public static final String BYTES = "bytes";

  /** The kind of a bare number, and of thousands, millions and so on. */
  public static final String COUNT = "count";

  static Unit of(String kind, BigDecimal size) {
    return new Unit(kind, size, BigDecimal.ONE);
  }

  /** Returns an amount of this unit in the base unit of its kind. */
  public double toBase(BigDecimal amount) {
    return per.compareTo(BigDecimal.ONE) == 0
        ? amount.multiply(size).doubleValue()
        : convert(amount, of(kind, BigDecimal.ONE));
  }

  public double convert(BigDecimal amount, Unit target) {
    return amount
        .multiply(size)
        .multiply(target.per)
        .divide(per.multiply(target.size), MathContext.DECIMAL128)
        .doubleValue();
  }

  public boolean isAsLargeAs(Unit other) {
    return size.multiply(other.per).compareTo(other.size.multiply(per)) == 0;
  }

  Unit times(BigDecimal factor) {
    return new Unit(kind, size.multiply(factor), per);
  }

  Unit over(Unit below) {
    return new Unit(kind + "/" + below.kind, size.multiply(below.per), per.multiply(below.size));
  }
}
