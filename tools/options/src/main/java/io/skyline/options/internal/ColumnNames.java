package io.skyline.options.internal;

import io.skyline.InvalidQueryException;
import io.skyline.internal.expression.Content;
import io.skyline.internal.expression.Names;
import io.skyline.internal.expression.Nearest;
import io.skyline.internal.expression.Node;
import io.skyline.internal.expression.Operator;
import io.skyline.internal.expression.Parser;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the columns that a user means. An exact name wins, then a name ignoring case and outer
 * spaces, then a 1-based position or a range such as {@code 1-8}.
 *
 * <p>Lookups throw {@link InvalidQueryException} for a name that fits no column, or two. Immutable
 * and thread-safe.
 */
public final class ColumnNames {
  private final List<String> names;
  private final int columnCount;
  private final Names lookup;
  private int mostCommas;

  /** Takes the names of a table's columns, in order. They may repeat. */
  public ColumnNames(List<String> names) {
    this(names, List.of());
  }

  /** Also takes the fields inside columns. They have the next indexes, but no positions. */
  public ColumnNames(List<String> columns, List<String> fields) {
    columnCount = columns.size();
    names = new ArrayList<>(columns);
    names.addAll(fields);
    lookup = holding(Content.NUMBERS);
    for (String name : names) {
      mostCommas = Math.max(mostCommas, name.split(",", -1).length - 1);
    }
  }

  /** Returns the 0-based indexes of a comma list of columns. A name may itself hold commas. */
  public List<Integer> resolve(String list) {
    List<Integer> indexes = new ArrayList<>();
    for (String item : itemsOf(list)) {
      indexes.addAll(resolveItem(item));
    }
    requireOneReadingOfNumbers(List.of(list));
    return indexes;
  }

  /**
   * Refuses lists in which one number is a name and another a position. The header is then likely
   * to be a row, and two numbers may even mean one column. A name past the last position, such as a
   * year, is harmless.
   */
  void requireOneReadingOfNumbers(List<String> lists) {
    String name = null;
    String position = null;
    for (String list : lists) {
      for (String item : itemsOf(list)) {
        if (named(item).isEmpty()) {
          position = item;
        } else if (Names.position(item) >= 0
            && Names.position(item) <= columnCount
            && Names.position(item) != named(item).get(0) + 1) {
          name = item;
        }
      }
    }
    if (name != null && position != null) {
      throw new InvalidQueryException(
          "'%s' is the name of column %d, but '%s' is a position, of the column named '%s'. If the first line is a row, give --no-header. If not, use only names, or write each position as a range, such as 1-1."
              .formatted(
                  name, named(name).get(0) + 1, position, names.get(positions(position).get(0))));
    }
  }

  private List<String> itemsOf(String list) {
    List<String> pieces = List.of(list.split(",", -1));
    List<String> items = new ArrayList<>();
    int start = 0;
    while (start < pieces.size()) {
      int end = Math.min(pieces.size(), start + mostCommas + 1);
      while (end > start + 1 && named(String.join(",", pieces.subList(start, end))).isEmpty()) {
        end--;
      }
      items.add(String.join(",", pieces.subList(start, end)));
      start = end;
    }
    return items;
  }

  /** Returns the 0-based index of one column. */
  public int resolveOne(String column) {
    List<Integer> indexes = resolveItem(column);
    if (indexes.size() > 1) {
      throw new InvalidQueryException("'" + column + "' is a range. Name one column here.");
    }
    return indexes.get(0);
  }

  /**
   * Returns what a query calls the column at a 0-based index: its name, with its position added if
   * another column has the same name.
   */
  public String label(int index) {
    return lookup.label(index);
  }

  /** Returns the columns for the grammar, as if they all held the same. */
  Names holding(Content content) {
    return new Names.Untyped(names, columnCount, content);
  }

  /** Returns whether the text is the name of a column, or has the form of a position. */
  boolean knows(String column) {
    return !named(column).isEmpty() || Names.position(column) >= 0;
  }

  /** Returns a sentence that lists the columns. */
  String describe() {
    return lookup.describe();
  }

  private List<Integer> resolveItem(String item) {
    List<Integer> matches = named(item);
    if (matches.size() > 1 && matches.get(1) >= columnCount) {
      throw new InvalidQueryException(
          "The name '%s' fits '%s' and '%s'. Spell it as the one you mean."
              .formatted(item, names.get(matches.get(0)), names.get(matches.get(1))));
    }
    if (matches.size() > 1) {
      throw new InvalidQueryException(
          "The name '%s' fits columns %d and %d. Give the position of the one you mean."
              .formatted(item, matches.get(0) + 1, matches.get(1) + 1));
    }
    return matches.isEmpty() ? positions(item) : matches;
  }

  private List<Integer> named(String name) {
    return lookup.named(name);
  }

  private List<Integer> positions(String item) {
    int dash = item.indexOf('-');
    int first = Names.position(dash < 0 ? item : item.substring(0, dash));
    int last = dash < 0 ? first : Names.position(item.substring(dash + 1));
    if (first < 0 || last < 0) {
      throw new InvalidQueryException(
          "There is no column '" + item + "'." + guessAt(item) + " " + describe());
    }
    if (first > last) {
      throw new InvalidQueryException(
          "The range '%s' runs backwards. Write %d-%d.".formatted(item, last, first));
    }
    if (first == 0 || last > columnCount) {
      throw new InvalidQueryException(
          "There is no column %d: positions run from 1 to %d. %s"
              .formatted(first == 0 ? 0 : last, columnCount, describe()));
    }
    List<Integer> indexes = new ArrayList<>();
    for (int position = first; position <= last; position++) {
      indexes.add(position - 1);
    }
    return indexes;
  }

  /** Says what may have been meant by what names no column. */
  private String guessAt(String item) {
    try {
      Node node = Parser.expression(item, lookup);
      if (!node.operands().isEmpty() && node.contains(Operator.COLUMN)) {
        return " To compute one, give --let 'NAME=" + item.strip() + "', and use NAME here.";
      }
    } catch (InvalidQueryException noExpression) {
      // It may still be a mistyped name, or an expression that a comma has cut short.
    }
    boolean isCutShort = item.contains("(") && !item.contains(")");
    String suggestion = isCutShort ? "" : Nearest.suggestion(item, names);
    return suggestion.isEmpty() && item.matches(".*\\S.*[*/^(+].*")
        ? " To compute a column, give --let 'NAME=EXPR'."
        : suggestion;
  }
}
