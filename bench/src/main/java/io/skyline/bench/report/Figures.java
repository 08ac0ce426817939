package io.skyline.bench.report;

import java.util.Locale;

/** Numbers as the tables show them, in any locale. */
public final class Figures {
  /** Stands where a table has no figure. */
  public static final String NONE = "–";

  private Figures() {}

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Shows a size in millions of bytes, without its unit. */
  public static String megabytes(long bytes) {
    return rounded(bytes / 1e6);
  }

  public static String ratio(double ratio) {
    return rounded(ratio) + "×";
  }

  /** Shows any measured figure to about three digits. */
  public static String rounded(double value) {
    String format = value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f";
    return String.format(Locale.ROOT, format, value);
  }
}
