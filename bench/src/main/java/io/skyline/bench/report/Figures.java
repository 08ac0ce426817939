package io.skyline.bench.report;

import java.util.Locale;

/** Numbers as the tables show them, in any locale. */
public final class Figures {
  private Figures() {}

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Shows a time, without its unit, to about three digits. */
  public static String millis(double millis) {
    return rounded(millis);
  }

  /** Shows a size in millions of bytes, without its unit. */
  public static String megabytes(long bytes) {
    return rounded(bytes / 1e6);
  }

  public static String ratio(double ratio) {
    return rounded(ratio) + "×";
  }

  /** Shows a ratio that was chosen, not measured: 2× or 1.5×. */
  public static String target(double ratio) {
    return rounded(ratio).replaceFirst("\\.?(?<=\\.\\d?)0+$", "") + "×";
  }

  public static String verdict(boolean met) {
    return met ? "met" : "**missed**";
  }

  /** Shows any measured figure to about three digits. */
  public static String rounded(double value) {
    String format = value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f";
    return String.format(Locale.ROOT, format, value);
  }
}
