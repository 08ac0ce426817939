package io.skyline.plot.internal.axis;

import io.skyline.plot.internal.text.Labels;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Round numbers to label an axis with. Decimal arithmetic keeps 0.3 from being 0.30000004. */
final class NumberTicks {
  private static final int MOST_INTERVALS = 8;
  private static final int[] ROUND_DIGITS = {1, 2, 5};
  private static final BigDecimal REACH = new BigDecimal("0.3");
  private static final int FEWEST_DIGITS = 3;
  private static final int ALL_DIGITS = 17;

  private NumberTicks() {}

  /** Returns the multiples of a round step from just under one value to just over a higher one. */
  static NavigableMap<Double, String> linear(double low, double high, boolean wholeOnly) {
    BigDecimal first = BigDecimal.valueOf(low);
    BigDecimal last = BigDecimal.valueOf(high);
    BigDecimal step = step(last.subtract(first));
    if (wholeOnly) {
      step = step.max(BigDecimal.ONE);
    }
    NavigableMap<Double, String> labels = new TreeMap<>();
    BigDecimal reach = step.multiply(REACH);
    BigDecimal tick = first.subtract(reach).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; tick.compareTo(last.add(reach)) <= 0; tick = tick.add(step)) {
      labels.put(tick.doubleValue(), Labels.number(tick));
    }
    return labels.subMap(-Double.MAX_VALUE, true, Double.MAX_VALUE, true);
  }

  /** Returns powers of ten between two positive values, and steps between them if they are few. */
  static NavigableMap<Double, String> logarithmic(double low, double high) {
    int first = (int) Math.floor(Math.log10(low));
    int last = (int) Math.ceil(Math.log10(high));
    int[] digits = Math.log10(high) - Math.log10(low) <= 4 ? ROUND_DIGITS : new int[] {1};
    int stride = (last - first) / (MOST_INTERVALS + 1) + 1;
    NavigableMap<Double, String> labels = new TreeMap<>();
    for (int power = first; power <= last; power += stride) {
      for (int digit : digits) {
        BigDecimal tick = BigDecimal.valueOf(digit, -power);
        labels.put(tick.doubleValue(), Labels.number(tick));
      }
    }
    return labels.subMap(low, true, high, true);
  }

  /** Returns a value with as few digits as tell all its neighbours apart. */
  static String rounded(double value, double[] neighbours) {
    long distinct = Arrays.stream(neighbours).distinct().count();
    int digits = FEWEST_DIGITS;
    while (digits < ALL_DIGITS && distinctLabels(neighbours, digits) < distinct) {
      digits++;
    }
    return label(value, digits);
  }

  /** Returns 1, 2 or 5 times a power of ten: the least that cuts a range into few enough parts. */
  static BigDecimal step(BigDecimal range) {
    BigDecimal least = range.divide(BigDecimal.valueOf(MOST_INTERVALS), MathContext.DECIMAL64);
    for (int power = least.precision() - least.scale() - 1; ; power++) {
      for (int digit : ROUND_DIGITS) {
        BigDecimal step = BigDecimal.valueOf(digit, -power);
        if (step.compareTo(least) >= 0) {
          return step;
        }
      }
    }
  }

  private static long distinctLabels(double[] values, int digits) {
    return Arrays.stream(values).mapToObj(value -> label(value, digits)).distinct().count();
  }

  private static String label(double value, int digits) {
    return Labels.number(BigDecimal.valueOf(value).round(new MathContext(digits)));
  }
}
