package io.skyline.io.internal.files;

import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.typed.UniqueNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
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

  /** The fields of the files' structs, but for those whose name a column has. */
  final List<String> fieldNames;

  /** How many of the columns some file has. */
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
    fieldNames = fieldsOf(parts);
  }

  /** Returns the position in a file of a column or a field, or -1 if the file lacks it. */
  int positionIn(Part part, int position) {
    if (position < names.size()) {
      return part.positions[position];
    }
    TableSource source = part.source;
    int field = source == null ? -1 : source.fieldNames().indexOf(nameAt(position));
    return field < 0 ? -1 : part.opened().columnNames().size() + field;
  }

  /** Tells of the files that lack a field. That matters only once a query uses it. */
  void noticeLackOfField(List<Part> opened, int position) {
    for (int index = 0; position >= names.size() && index < opened.size(); index++) {
      if (positionIn(opened.get(index), position) < 0) {
        noticeLack(opened.get(index), position);
      }
    }
  }

  /** Returns what every row of a file has in a column that the file itself lacks. */
  @Nullable String constant(Part part, int position) {
    return position == sourcePosition ? part.context.name() : part.partition.get(nameAt(position));
  }

  /** Returns whether a column comes from the paths alone. */
  boolean isPartitionKey(int position) {
    return position >= stored && position < names.size() && position != sourcePosition;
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
        noticeLack(part, position);
      }
    }
  }

  private void noticeLack(Part part, int position) {
    part.context.notice(
        "there is no column "
            + TerminalText.quote(nameAt(position))
            + ", so its cells are missing.");
  }

  private String nameAt(int position) {
    return position < names.size() ? names.get(position) : fieldNames.get(position - names.size());
  }

  private List<String> fieldsOf(List<Part> parts) {
    Set<String> fields = new LinkedHashSet<>();
    for (Part part : parts) {
      fields.addAll(part.source == null ? List.of() : part.source.fieldNames());
    }
    for (String name : names) {
      fields.remove(name);
    }
    return List.copyOf(fields);
  }
}
