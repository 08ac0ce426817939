package io.skyline.internal.expression;

import io.skyline.InvalidQueryException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/**
 * The columns that a text may name. An exact name wins over one that differs in case or outer
 * spaces. Not thread-safe.
 */
public abstract class Names {
  private static final int MOST_LISTED = 40;
  private static final int MOST_DIGITS = 9;

  private final List<String> names = new ArrayList<>();
  private final Map<String, List<Integer>> exact = new HashMap<>();
  private final Map<String, List<Integer>> loose = new HashMap<>();
  private final int positions;
  private int longest;

  /** Takes names that may repeat, and how many of the first can be named by position too. */
  protected Names(List<String> columns, int positions) {
    this.positions = positions;
    for (String name : columns) {
      add(name);
    }
  }

  /** Says what a column holds. The grammar asks only where a text has two readings. */
  public abstract Content contentOf(int column);

  /**
   * Returns whether a text that could be an expression is written as a column's cells are, as
   * {@code 5 m^2} may be. It is a value then.
   */
  public boolean isSpelledLike(int column, String text) {
    return false;
  }

  /** Says what an expression gives. */
  public final Content contentOf(Node node) {
    Operator operator = node.operator();
    if (operator.chooses()) {
      for (int i = operator == Operator.IF ? 1 : 0; i < node.operands().size(); i++) {
        if (!node.operand(i).isUntyped()) {
          return contentOf(node.operand(i));
        }
      }
      return contentOf(node.operand(node.operands().size() - 1));
    }
    return switch (operator) {
      case COLUMN -> contentOf(node.column());
      case TEXT -> Content.TEXT;
      case VALUE -> Content.SPELLED;
      case ADD, SUBTRACT ->
          (contentOf(node.operand(0)) == Content.SPELLED)
                  != (contentOf(node.operand(1)) == Content.SPELLED)
              ? Content.SPELLED
              : Content.NUMBERS;
      default -> Content.NUMBERS;
    };
  }

  /** Adds a computed column, which later texts may name. */
  public final void addComputed(String name) {
    if (exact.containsKey(name)) {
      throw new InvalidQueryException(
          "There is a column '" + name + "' already. Give the computed one another name.");
    }
    add(name);
  }

  public final List<String> all() {
    return names;
  }

  /** Returns the indexes of the columns that fit a name. */
  public final List<Integer> named(String name) {
    List<Integer> matches = exact.get(name);
    return matches != null ? matches : loose.getOrDefault(fold(name), List.of());
  }

  /** Returns a column's name, with its position added if another column has the same. */
  public final String label(int column) {
    String label = names.get(column);
    if (exact.getOrDefault(label, List.of()).size() > 1) {
      do {
        label += " (column " + (column + 1) + ")";
      } while (exact.containsKey(label));
    }
    return label;
  }

  /** Returns a sentence that lists the columns. */
  public final String describe() {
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

  /** Returns the number that the text spells in plain digits, or -1. */
  public static int position(String text) {
    String digits = text.strip();
    boolean valid = !digits.isEmpty() && digits.length() <= MOST_DIGITS;
    for (int at = 0; valid && at < digits.length(); at++) {
      valid = Cursor.isDigit(digits.charAt(at));
    }
    return valid ? Integer.parseInt(digits) : -1;
  }

  final boolean has(String name) {
    return !named(name).isEmpty();
  }

  final boolean hasPosition(String text) {
    return position(text) >= 1 && position(text) <= positions;
  }

  /** Returns a length that no spelling of a name passes, even with its accents apart. */
  final int longestSpelling() {
    return 3 * longest + MOST_DIGITS;
  }

  /** Returns the column of a name, a label or a position, or -1. */
  final int find(String name, Place place) {
    List<Integer> matches = named(name);
    if (matches.size() > 1) {
      throw place.error(
          "the name '%s' fits columns %d and %d. Give the position of the one you mean, in double quotes."
              .formatted(name, matches.get(0) + 1, matches.get(1) + 1));
    }
    if (matches.size() == 1) {
      return matches.get(0);
    }
    for (int column = 0; name.endsWith(")") && column < names.size(); column++) {
      if (label(column).equals(name)) {
        return column;
      }
    }
    return hasPosition(name) ? position(name) - 1 : -1;
  }

  private void add(String name) {
    register(exact, name);
    register(loose, fold(name));
    names.add(name);
    longest = Math.max(longest, name.length());
  }

  private void register(Map<String, List<Integer>> map, String name) {
    List<Integer> indexes = map.get(name);
    if (indexes == null) {
      indexes = new ArrayList<>(1);
      map.put(name, indexes);
    }
    indexes.add(names.size());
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

  /** Columns that are all taken to hold the same, where their types are not known yet. */
  public static final class Untyped extends Names {
    private final Content assumed;

    public Untyped(List<String> columns, int positions, Content assumed) {
      super(columns, positions);
      this.assumed = assumed;
    }

    @Override
    public Content contentOf(int column) {
      return assumed;
    }
  }
}
