package io.skyline.io;

import io.skyline.Comparison;
import io.skyline.io.internal.value.LiteralParser;
import java.util.List;

/**
 * A column to {@linkplain TableFile#load load}, and how. Immutable and thread-safe.
 *
 * @param position the index in {@link TableFile#columnNames}, from 0
 * @param use what its cells must become
 * @param named the texts that a query compares the column with. If there are any, a text such as
 *     {@code NA} that is not among them is a missing cell. If not, only an empty text is missing.
 *     With {@link Use#VALUES}, they also let a column that has other cells be text
 */
public record ColumnRequest(int position, Use use, List<String> named) {
  /** Copies the texts. */
  public ColumnRequest {
    named = List.copyOf(named);
  }

  /** What the cells of a column must become. Thread-safe. */
  public enum Use {
    /**
     * Whatever type fits every cell, else text. Integers that look like identifiers, such as {@code
     * 007}, stay text. For group keys.
     */
    INFERRED,
    /**
     * Numbers, quantities, booleans, dates or instants; any other cell is an error. For criteria.
     */
    VALUES,
    /** Text, whatever the cells look like. For ordered categories. */
    TEXT
  }

  /** Requests a column as {@link Use#INFERRED}. */
  public static ColumnRequest inferred(int position) {
    return new ColumnRequest(position, Use.INFERRED, List.of());
  }

  /** Requests a column as {@link Use#VALUES}. */
  public static ColumnRequest values(int position) {
    return new ColumnRequest(position, Use.VALUES, List.of());
  }

  /** Requests a column as {@link Use#TEXT}. */
  public static ColumnRequest text(int position) {
    return new ColumnRequest(position, Use.TEXT, List.of());
  }

  /** Requests a column as {@link Use#TEXT}, for a criterion with these categories. */
  public static ColumnRequest categories(int position, List<String> categories) {
    return new ColumnRequest(position, Use.TEXT, categories);
  }

  /**
   * Requests the column of a filter. One such as {@code price<=50} needs values, so that a stray
   * word in the column is an error and does not turn the comparison into an alphabetical one.
   */
  public static ColumnRequest forFilter(int position, Comparison comparison, String literal) {
    if (comparison == Comparison.EQUAL) {
      return inferred(position);
    }
    if (comparison != Comparison.NOT_EQUAL && LiteralParser.isValue(literal)) {
      return values(position);
    }
    if (comparison == Comparison.NOT_EQUAL || !LiteralParser.mayBeQuantity(literal)) {
      return new ColumnRequest(position, Use.INFERRED, List.of(literal));
    }
    // 12A may be amperes or a seat, which only the cells can show.
    return LiteralParser.isSurelyQuantity(literal)
        ? values(position)
        : new ColumnRequest(position, Use.VALUES, List.of(literal));
  }
}
