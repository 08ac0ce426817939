package io.skyline.io.internal.write;

import io.skyline.Ranking;
import io.skyline.io.internal.typed.UniqueNames;
import java.util.ArrayList;
import java.util.List;

/**
 * Which rows and columns of an answer are written, and in what order. A position is an index in
 * {@link #columnNames}. Those of a file's struct fields follow, and only sorting may use them.
 *
 * @param marks whether every row is written, with a column that says if it is in the skyline
 * @param selected the positions to write, or none for all
 */
public record Shape(boolean marks, List<SortKey> order, List<Integer> selected) {
  /** The rows of the result, whole and in input order. */
  public static final Shape PLAIN = new Shape(false, List.of(), List.of());

  /** A column to sort by. */
  public record SortKey(int position, boolean descending) {}

  /** Returns the names of the input's columns, and then of those that are added. */
  public static List<String> columnNames(List<String> input, Ranking ranking, boolean marks) {
    List<String> names = new ArrayList<>(input);
    if (ranking != Ranking.SKYLINE) {
      names.add(UniqueNames.free(nameOf(ranking), names));
    }
    if (marks) {
      names.add(UniqueNames.free(Marks.NAME, names));
    }
    return names;
  }

  /** Returns the name of the column that a ranking adds. */
  static String nameOf(Ranking ranking) {
    return switch (ranking) {
      case LAYERS, TOP -> "layer";
      case SKYBAND -> "dominators";
      case BEST -> Scores.NAME;
      case SKYLINE -> throw new IllegalArgumentException("A skyline adds no column.");
    };
  }
}
