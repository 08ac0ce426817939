package io.skyline.options.internal;

import io.skyline.InvalidQueryException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Finds the columns that a user means. An exact name wins, then a name ignoring case and outer
 * spaces, then a 1-based position or a range such as {@code 1-8}.
 *
 * <p>Lookups throw {@link InvalidQueryException} for a name that fits no column, or two. Immutable
 * and thread-safe.
 */
public final class ColumnNames {
  private static final int MOST_LISTED = 40;
  private static final int MOST_DIGITS = 9;

  private final List<String> names;
  private final int columnCount;
  private final Map<String, List<Integer>> exact = new HashMap<>();
  private final Map<String, List<Integer>> loose = new HashMap<>();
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
    for (int index = 0; index < this.names.size(); index++) {
      String name = this.names.get(index);
      register(exact, name, index);
      register(loose, fold(name), index);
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
        } else if (position(item) >= 0
            && position(item) <= columnCount
            && position(item) != named(item).get(0) + 1) {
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
    String label = names.get(index);
    if (exact.getOrDefault(label, List.of()).size() > 1) {
      do {
        label += " (column " + (index + 1) + ")";
      } while (exact.containsKey(label));
    }
    return label;
  }

  /** Returns whether the text is the name of a column, or has the form of a position. */
  boolean knows(String column) {
    return !named(column).isEmpty() || position(column) >= 0;
  }

  /** Returns a sentence that lists the columns. */
  String describe() {
    if (names.isEmpty()) {
      return "The input has no columns.";
    }
    String more = " and " + (names.size() - MOST_LISTED) + " more.";
    StringJoiner listed =
        new StringJoiner(", ", "The columns are ", names.size() > MOST_LISTED ? more : ".");
    for (String name : names.subList(0, Math.min(names.size(), MOST_LISTED))) {
      listed.add("'" + name + "'");
    }
    return listed.toString();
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
    List<Integer> matches = exact.get(name);
    return matches != null ? matches : loose.getOrDefault(fold(name), List.of());
  }

  private List<Integer> positions(String item) {
    int dash = item.indexOf('-');
    int first = position(dash < 0 ? item : item.substring(0, dash));
    int last = dash < 0 ? first : position(item.substring(dash + 1));
    if (first < 0 || last < 0) {
      throw new InvalidQueryException("There is no column '" + item + "'. " + describe());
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

  /** Returns the number that the text spells in plain digits, or -1. */
  private static int position(String text) {
    String digits = text.strip();
    boolean valid = !digits.isEmpty() && digits.length() <= MOST_DIGITS;
    for (int at = 0; valid && at < digits.length(); at++) {
      valid = digits.charAt(at) >= '0' && digits.charAt(at) <= '9';
    }
    return valid ? Integer.parseInt(digits) : -1;
  }

  private static void register(Map<String, List<Integer>> map, String name, int index) {
    List<Integer> indexes = map.get(name);
    if (indexes == null) {
      indexes = new ArrayList<>(1);
      map.put(name, indexes);
    }
    indexes.add(index);
  }

  /** An accent may be one character in the file and two in the argument, and look the same. */
  private static String fold(String name) {
    String folded = name.strip().toLowerCase(Locale.ROOT);
    for (int at = 0; at < folded.length(); at++) {
      if (folded.charAt(at) > Byte.MAX_VALUE) {
        return Normalizer.normalize(folded, Normalizer.Form.NFC);
      }
    }
    return folded;
  }
}
