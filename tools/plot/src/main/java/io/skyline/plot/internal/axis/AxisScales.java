package io.skyline.plot.internal.axis;

import io.skyline.ColumnType;
import io.skyline.plot.internal.text.Labels;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** Chooses a scale: linear, unless outliers would squeeze most of the values together. */
final class AxisScales {
  /** The least part of an axis that the middle half of the distinct values should take. */
  private static final double LEAST_SPREAD = 0.06;

  private static final String LOG_SCALE = "log scale";

  /** A range with fewer of 1, 2, 5, 10 and so on in it is labelled in equal steps. */
  private static final int FEWEST_LOG_TICKS = 3;

  private static final int RANK_INTERVALS = 5;
  private static final int MOST_CATEGORY_LABELS = 16;
  private static final int CATEGORY_LABEL_LENGTH = 16;

  private AxisScales() {}

  /** Gives each category an equal band. */
  static AxisScale ofCategories(List<String> categories) {
    NavigableMap<Double, String> labels = new TreeMap<>();
    int step = (categories.size() - 1) / MOST_CATEGORY_LABELS + 1;
    for (int i = 0; i < categories.size(); i += step) {
      labels.put((double) i, Labels.clip(categories.get(i), CATEGORY_LABEL_LENGTH));
    }
    return new AxisScale("", value -> (value + 0.5) / categories.size(), labels);
  }

  /** Returns the scale for finite values, which ascend without repeats. */
  static AxisScale ofValues(ColumnType type, double[] values) {
    if (values.length < 2) {
      return new AxisScale("", value -> 0.5, labelsAt(type, values));
    }
    double low = values[0];
    double high = values[values.length - 1];
    if (spreads(value -> between(low, high, value), values)) {
      return linear(type, low, high);
    }
    if (low > 0 && !TimeTicks.isTime(type)) {
      AxisScale log = logarithmic(type, values);
      if (spreads(log.fraction(), values)) {
        return log;
      }
    }
    return new AxisScale(
        "rank scale", value -> rank(values, value), labelsAt(type, quantiles(values)));
  }

  /** Returns the logarithmic scale for positive values, which ascend without repeats. */
  static AxisScale logarithmic(ColumnType type, double[] values) {
    if (values.length < 2) {
      return new AxisScale(LOG_SCALE, value -> 0.5, labelsAt(type, values));
    }
    double low = values[0];
    double high = values[values.length - 1];
    NavigableMap<Double, String> labels = NumberTicks.logarithmic(low, high);
    if (labels.size() < FEWEST_LOG_TICKS) {
      labels = linear(type, low, high).labels().subMap(low, true, high, true);
    }
    if (labels.size() < 2) {
      labels = labelsAt(type, low, high);
    }
    double from = Math.log(low);
    double to = Math.log(high);
    // Values that differ only in their last digits may have the same logarithm.
    DoubleUnaryOperator fraction =
        value -> from < to ? between(from, to, Math.log(value)) : between(low, high, value);
    return new AxisScale(LOG_SCALE, fraction, labels);
  }

  /** If the values end just short of a tick, the scale is extended to that tick. */
  private static AxisScale linear(ColumnType type, double low, double high) {
    NavigableMap<Double, String> labels =
        TimeTicks.isTime(type)
            ? TimeTicks.between(type, low, high)
            : NumberTicks.linear(low, high, type != ColumnType.DOUBLE);
    if (labels.size() < 2 || type == ColumnType.BOOLEAN) {
      labels = labelsAt(type, low, high);
    }
    double from = Math.min(low, labels.firstKey());
    double to = Math.max(high, labels.lastKey());
    return new AxisScale("", value -> between(from, to, value), labels);
  }

  private static boolean spreads(DoubleUnaryOperator fraction, double[] values) {
    int tail = values.length < 6 ? 0 : values.length / 4;
    double from = fraction.applyAsDouble(values[tail]);
    return fraction.applyAsDouble(values[values.length - 1 - tail]) - from >= LEAST_SPREAD;
  }

  private static double between(double low, double high, double value) {
    return Double.isInfinite(high - low)
        ? between(low / 2, high / 2, value / 2)
        : (value - low) / (high - low);
  }

  private static double rank(double[] values, double value) {
    int found = Arrays.binarySearch(values, value);
    return (found >= 0 ? found : -found - 1.5) / (values.length - 1.0);
  }

  private static double[] quantiles(double[] values) {
    double[] quantiles = new double[RANK_INTERVALS + 1];
    Arrays.setAll(quantiles, i -> values[(values.length - 1) * i / RANK_INTERVALS]);
    return quantiles;
  }

  private static NavigableMap<Double, String> labelsAt(ColumnType type, double... values) {
    NavigableMap<Double, String> labels = new TreeMap<>();
    for (double value : values) {
      String label =
          switch (type) {
            case BOOLEAN -> Boolean.toString(value != 0);
            case LONG -> Labels.number(BigDecimal.valueOf(value));
            case DOUBLE, TEXT -> NumberTicks.rounded(value, values);
            case DATE, INSTANT_MICROS, INSTANT_NANOS -> TimeTicks.label(type, value);
          };
      labels.put(value, label);
    }
    return labels;
  }
}
