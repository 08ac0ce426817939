package io.skyline.io.internal.delimited;

import io.skyline.io.internal.value.Clue;
import io.skyline.io.internal.value.Spellings;
import io.skyline.io.internal.value.ValueParser;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One record of the {@link FirstLines}, with what its cells look like. */
final class Line {
  private static final int NOT_LOOKED_AT = -1;

  final long start;
  final long end;
  final List<String> cells = new ArrayList<>();

  /** The number of cells up to the last one that is not empty. */
  final int width;

  /** The number of cells that are not empty. */
  final int filled;

  boolean followsBlank;

  /** The comment directly above, split as if it were a record. */
  @Nullable Line comment;

  private final BitSet quoted = new BitSet();
  private final int[] clues;
  private final ValueParser parser;

  Line(long start, long end, Splitter fields, ValueParser parser) {
    this.start = start;
    this.end = end;
    this.parser = parser;
    this.clues = new int[fields.count()];
    int lastFilled = -1;
    int filledCells = 0;
    for (int field = 0; field < fields.count(); field++) {
      cells.add(Spellings.strip(fields.cell(field)));
      quoted.set(field, fields.isQuoted(field));
      clues[field] = NOT_LOOKED_AT;
      if (!cells.get(field).isEmpty()) {
        lastFilled = field;
        filledCells++;
      }
    }
    this.width = Math.max(1, lastFilled + 1);
    this.filled = filledCells;
  }

  /** Returns a stripped cell, which is empty past the end of the record. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  boolean isQuoted(int column) {
    return quoted.get(column);
  }

  int clues(int column) {
    if (column >= clues.length) {
      return 0;
    }
    if (clues[column] == NOT_LOOKED_AT) {
      clues[column] = parser.look(cells.get(column));
    }
    return clues[column];
  }

  /** Returns the clues of the cells joined by spaces. */
  int cluesOfWhole() {
    return parser.look(String.join(" ", cells));
  }

  /** Returns the number of cells that show any of these clues. */
  int count(int wanted) {
    int count = 0;
    for (int column = 0; column < width; column++) {
      count += Clue.has(clues(column), wanted) ? 1 : 0;
    }
    return count;
  }

  /** Returns whether the record is one word in the first cell, as a title is. */
  boolean isTitle() {
    return width == 1 && Clue.has(clues(0), Clue.WORD);
  }
}
