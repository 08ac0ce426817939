package io.skyline.internal.expression;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a user may have meant. */
public final class Nearest {
  /** Longer texts are not worth comparing. */
  public static final int LONGEST = 200;

  private static final int LETTERS_PER_EDIT = 3;

  private Nearest() {}

  /** Returns a question that starts with a space, or nothing if no name is near. */
  public static String suggestion(String typed, Collection<String> names) {
    String nearest = among(typed, names);
    return nearest == null ? "" : " Did you mean '" + nearest + "'?";
  }

  /** Returns the name that is the fewest edits away, if they are few or it holds the text. */
  static @Nullable String among(String typed, Collection<String> names) {
    String wanted = typed.strip().toLowerCase(Locale.ROOT);
    String nearest = null;
    int fewest = Integer.MAX_VALUE;
    for (String name : names) {
      if (Math.max(name.length(), wanted.length()) > LONGEST) {
        continue;
      }
      String other = name.toLowerCase(Locale.ROOT);
      int edits = edits(wanted, other);
      boolean isNear =
          edits <= (wanted.length() + 1) / LETTERS_PER_EDIT
              || (wanted.length() >= LETTERS_PER_EDIT && other.contains(wanted));
      if (isNear && edits < fewest) {
        nearest = name;
        fewest = edits;
      }
    }
    return nearest;
  }

  /** Counts the letters to add, drop, replace or swap with their neighbour. */
  public static int edits(String one, String other) {
    int[] older = new int[other.length() + 1];
    int[] above = new int[older.length];
    int[] costs = new int[older.length];
    for (int j = 0; j < costs.length; j++) {
      costs[j] = j;
    }
    for (int i = 1; i <= one.length(); i++) {
      int[] spare = older;
      older = above;
      above = costs;
      costs = spare;
      costs[0] = i;
      for (int j = 1; j < costs.length; j++) {
        int replaced = above[j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        costs[j] = Math.min(replaced, Math.min(above[j], costs[j - 1]) + 1);
        boolean isSwap =
            i > 1
                && j > 1
                && one.charAt(i - 1) == other.charAt(j - 2)
                && one.charAt(i - 2) == other.charAt(j - 1);
        costs[j] = isSwap ? Math.min(costs[j], older[j - 2] + 1) : costs[j];
      }
    }
    return costs[other.length()];
  }
}
