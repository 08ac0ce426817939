package io.skyline.internal.runtime;

import java.util.Locale;

/** The stages that a query's time and progress are reported under. */
public enum Phase {
  GROUP,
  PREFILTER,
  LOAD,
  INDEX,
  SEARCH,
  RANK,
  OUTPUT;

  private final String label = name().toLowerCase(Locale.ROOT);

  public String label() {
    return label;
  }
}
