package io.skyline.io.internal.value;

import io.skyline.internal.expression.Content;
import io.skyline.io.internal.unit.Units;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Judges what a column holds from some of its cells, so that a stray word does not decide. */
public final class CellKinds {
  private CellKinds() {}

  /** Takes cells that are not missing. */
  public static Content contentOf(List<String> cells, Conventions conventions) {
    ValueParser parser = new ValueParser(conventions);
    Set<String> suffixes = new HashSet<>();
    int values = 0;
    int seen = 0;
    for (String cell : cells) {
      int clues = parser.parseAsValue(cell, Style.TEXT);
      if (Clue.has(clues, Clue.SUFFIX)) {
        suffixes.add(parser.quantity().suffix);
      }
      values += Clue.has(clues, Clue.VALUE) ? 1 : 0;
      seen |= clues;
    }
    // Seats such as 12A and 12B look like quantities until their letters meet.
    boolean areLabels = suffixes.size() > 1 && Units.kindsOf(suffixes).isEmpty();
    if (2 * values < cells.size() || values == 0 || areLabels || Clue.has(seen, Clue.CODE)) {
      return Content.TEXT;
    }
    return Clue.has(seen, Clue.DATE | Clue.SUFFIX) ? Content.SPELLED : Content.NUMBERS;
  }

  /** Returns whether a text is one of the cells, or a value of the same kind and suffix as one. */
  public static boolean isSpelledLike(List<String> cells, String text, Conventions conventions) {
    ValueParser parser = new ValueParser(conventions);
    String kind = kindOf(text, parser);
    for (String cell : cells) {
      if (cell.equals(text) || (kind != null && kind.equals(kindOf(cell, parser)))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the same for values that are written alike, and null for what is no value. */
  private static @Nullable String kindOf(String text, ValueParser parser) {
    int clues = parser.parseAsValue(text, Style.TEXT);
    if (!Clue.has(clues, Clue.VALUE)) {
      return null;
    }
    if (Clue.has(clues, Clue.SUFFIX)) {
      return "number with " + parser.quantity().suffix;
    }
    return Clue.has(clues, Clue.DATE) ? "date" : Clue.has(clues, Clue.BOOLEAN) ? "truth" : "number";
  }
}
