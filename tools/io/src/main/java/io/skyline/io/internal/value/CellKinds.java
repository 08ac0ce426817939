package io.skyline.io.internal.value;

import io.skyline.internal.expression.Content;
import io.skyline.io.internal.unit.Units;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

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
}
