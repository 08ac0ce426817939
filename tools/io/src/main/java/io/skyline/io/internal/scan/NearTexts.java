package io.skyline.io.internal.scan;

import static java.util.stream.Collectors.joining;

import io.skyline.internal.expression.Nearest;
import io.skyline.io.internal.terminal.TerminalText;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Finds the texts that a user may have meant. */
final class NearTexts {
  /** Longer texts are not worth comparing. */
  static final int LONGEST = Nearest.LONGEST;

  private static final int MOST_LISTED = 3;

  private NearTexts() {}

  /**
   * Lists the nearest, in quotes: those that hold the wanted text, and then by the fewest edits.
   */
  static String list(String wanted, Collection<String> texts) {
    String folded =
        wanted.substring(0, Math.min(LONGEST, wanted.length())).toLowerCase(Locale.ROOT);
    Map<String, Integer> distances = new HashMap<>();
    for (String text : texts) {
      String other = text.toLowerCase(Locale.ROOT);
      distances.put(text, Nearest.edits(folded, other) + (other.contains(folded) ? 0 : LONGEST));
    }
    return distances.entrySet().stream()
        .sorted(
            Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .limit(MOST_LISTED)
        .map(entry -> TerminalText.quote(entry.getKey()))
        .collect(joining(", "));
  }
}
