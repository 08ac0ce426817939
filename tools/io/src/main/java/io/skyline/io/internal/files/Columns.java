package io.skyline.io.internal.files;

import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.typed.UniqueNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table of many files: the files' own, then the partition keys, then the source.
 */
final class Columns {
  private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9][0-9]{0,14})(\\.[0-9]+)?");

  final List<String> names = new ArrayList<>();

  /** How many of them some file has. */
  final int stored;

  private final int sourcePosition;
  private final Set<String> keysWithText = new HashSet<>();

  /** Matches the columns, sets each part's positions, and tells of those that a file lacks. */
  Columns(List<Part> parts, boolean addsSource, SourceContext context) {
    Map<String, List<Integer>> byName = new HashMap<>();
    List<List<Integer>> own = new ArrayList<>();
    for (Part part : parts) {
      own.add(part.source == null ? List.of() : match(part.source.columnNames(), byName));
    }
    stored = names.size();
    for (Part part : parts) {
      match(List.copyOf(part.partition.keySet()), byName);
      for (Map.Entry<String, @Nullable String> key : part.partition.entrySet()) {
        if (key.getValue() != null && !JSON_NUMBER.matcher(key.getValue()).matches()) {
          keysWithText.add(key.getKey());
        }
      }
    }
    if (names.size() > Limits.COLUMNS) {
      throw context.error(
          "the files together have more columns than the limit of " + Limits.COLUMNS + ".");
    }
    sourcePosition = addsSource ? names.size() : -1;
    if (addsSource) {
      names.add(UniqueNames.free("source", names));
      if (!names.get(sourcePosition).equals("source")) {
        context.notice(
            "there is a column 'source' already, so the files' names are in '"
                + names.get(sourcePosition)
                + "'.");
      }
    }
    for (int index = 0; index < parts.size(); index++) {
      place(parts.get(index), own.get(index));
    }
  }

  /** Returns what every row of a file has in a column that the file itself lacks. */
  @Nullable String constant(Part part, int position) {
    return position == sourcePosition
        ? part.context.name()
        : part.partition.get(names.get(position));
  }

  /** Returns whether a column comes from the paths alone. */
  boolean isPartitionKey(int position) {
    return position >= stored && position != sourcePosition;
  }

  /** Returns whether a file's path gives it a cell in a column. */
  boolean comesFromPath(Part part, int position) {
    return position == sourcePosition || part.partition.containsKey(names.get(position));
  }

  /** Returns whether all that the paths give a column can stand in JSON without quotes. */
  boolean hasOnlyNumbers(int position) {
    return position != sourcePosition && !keysWithText.contains(names.get(position));
  }

  /** Returns whether a file has exactly the table's columns, in its order. */
  boolean areThoseOf(Part part) {
    return part.opened().columnNames().equals(names);
  }

  /** Returns the position of each name, adding new ones. The nth use of a name meets the nth. */
  private List<Integer> match(List<String> wanted, Map<String, List<Integer>> byName) {
    List<Integer> positions = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    for (String name : wanted) {
      int use = uses.merge(name, 1, Integer::sum) - 1;
      List<Integer> known = byName.computeIfAbsent(name, any -> new ArrayList<>());
      if (use == known.size()) {
        known.add(names.size());
        names.add(name);
      }
      positions.add(known.get(use));
    }
    return positions;
  }

  private void place(Part part, List<Integer> own) {
    part.positions = new int[names.size()];
    Arrays.fill(part.positions, -1);
    for (int position = 0; position < own.size(); position++) {
      part.positions[own.get(position)] = position;
    }
    for (int position = 0; part.source != null && position < names.size(); position++) {
      if (part.positions[position] < 0 && !comesFromPath(part, position)) {
        part.context.notice(
            "there is no column "
                + TerminalText.quote(names.get(position))
                + ", so its cells are missing.");
      }
    }
  }
}
