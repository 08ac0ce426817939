package io.skyline.bench.measure;

import io.skyline.bench.report.Figures;
import java.util.Arrays;

/** The median and the range of some runs, in milliseconds. */
public record Times(double median, double least, double most) {
  /** Takes one value at least. The median of an even count is the mean of the middle two. */
  public static Times of(double... values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = sorted.length;
    return new Times(
        (sorted[(count - 1) / 2] + sorted[count / 2]) / 2, sorted[0], sorted[count - 1]);
  }

  /** Shows the median, and the range in brackets. */
  public String withRange() {
    return "%s (%s–%s)"
        .formatted(Figures.rounded(median), Figures.rounded(least), Figures.rounded(most));
  }
}
