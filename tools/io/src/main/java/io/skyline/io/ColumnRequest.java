package io.skyline.io;

import io.skyline.Comparison;
import io.skyline.io.internal.source.Literals;

/**
 * A column to {@linkplain TableFile#load load}, and how. Immutable and thread-safe.
 *
 * @param position the index in {@link TableFile#columnNames}, from 0
 * @param use what its cells must become
 */
public record ColumnRequest(int position, Use use) {
  /** What the cells of a column must become. Thread-safe. */
  public enum Use {
    /**
     * Whatever type fits every cell, else text. Integers that look like identifiers, such as {@code
     * 007}, stay text. For group keys.
     */
    INFERRED,
    /** Numbers, booleans, dates or instants; any other cell is an error. For criteria. */
    VALUES,
    /** Text, whatever the cells look like. For ordered categories. */
    TEXT
  }

  /** Requests a column as {@link Use#INFERRED}. */
  public static ColumnRequest inferred(int position) {
    return new ColumnRequest(position, Use.INFERRED);
  }

  /** Requests a column as {@link Use#VALUES}. */
  public static ColumnRequest values(int position) {
    return new ColumnRequest(position, Use.VALUES);
  }

  /** Requests a column as {@link Use#TEXT}. */
  public static ColumnRequest text(int position) {
    return new ColumnRequest(position, Use.TEXT);
  }

  /**
   * Requests the column of a filter. One such as {@code price<=50} needs values, so that a stray
   * word in the column is an error and does not turn the comparison into an alphabetical one.
   */
  public static ColumnRequest forFilter(int position, Comparison comparison, String literal) {
    return Literals.needsValues(comparison, literal) ? values(position) : inferred(position);
  }
}
