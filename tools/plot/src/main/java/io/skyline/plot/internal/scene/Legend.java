package io.skyline.plot.internal.scene;

import java.util.List;

/** The colours of the result's rows by one property: their group, or their rank. */
public record Legend(String title, List<Entry> entries) {
  /** The colour of the rows that are not in the result. */
  public static final String OTHER_ROWS = "#c3c7cd";

  /** The colour behind a best compromise. */
  public static final String CHOSEN = "#ffc933";

  /** A colour and its meaning. */
  public record Entry(String label, String colour) {}
}
