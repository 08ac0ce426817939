package io.skyline.cli.internal.option;

import io.skyline.InvalidQueryException;
import io.skyline.Ranking;
import io.skyline.cli.internal.console.Console;
import io.skyline.io.TableFile;
import io.skyline.io.internal.write.Shape;
import io.skyline.options.internal.ColumnNames;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine.Option;

/** The mixin for {@code --mark}, {@code --sort} and {@code --select}. */
public final class ShapeOptions {
  @Option(
      names = "--mark",
      description = "Print every row. Adds 'skyline': true, false, or empty if it took no part.")
  private boolean mark;

  @Option(
      names = "--sort",
      paramLabel = "COL[:desc],...",
      description = "Sort the rows by value, with missing cells last.")
  private List<String> sorts = new ArrayList<>();

  @Option(
      names = "--select",
      paramLabel = "COLS",
      description = "The columns to print, in this order.")
  private List<String> selections = new ArrayList<>();

  public boolean marks() {
    return mark;
  }

  /** Refuses what the other options of the output contradict. */
  public void check(OutputOptions output) {
    if (output.isProgressive() && (mark || !sorts.isEmpty())) {
      throw new UsageException(
          (mark ? "--mark" : "--sort")
              + " needs the whole result first, so it cannot be --progressive. Drop one.");
    }
    if (output.content() != OutputOptions.Content.ROWS && (mark || !selections.isEmpty())) {
      throw new UsageException(
          "%s shapes rows, and --print %s prints none. Drop one."
              .formatted(mark ? "--mark" : "--select", Choices.spell(output.content())));
    }
  }

  /** Finds the columns among those of the file and those that the output adds. */
  public Shape resolve(TableFile file, Ranking ranking) {
    if (sorts.isEmpty() && selections.isEmpty()) {
      return mark ? new Shape(true, List.of(), List.of()) : Shape.PLAIN;
    }
    List<String> columns = Shape.columnNames(file.columnNames(), ranking, mark);
    ColumnNames names = new ColumnNames(columns, file.fieldNames());
    List<Shape.SortKey> order = new ArrayList<>();
    for (String list : sorts) {
      addSortKeys(list, names, order);
    }
    Set<Integer> selected = new LinkedHashSet<>();
    for (String list : selections) {
      selected.addAll(resolve("--select", list, names));
    }
    for (int position : selected) {
      if (position >= columns.size()) {
        throw new UsageException(
            "--select names '%s', a field inside a column. Select the whole column, or copy the field with --let."
                .formatted(names.label(position)));
      }
    }
    return new Shape(mark, order, List.copyOf(selected));
  }

  /** Warns if the selection hides the marks, so that dominated rows look like a result. */
  public void reportHiddenMarks(Shape shape, TableFile file, Ranking ranking, Console console) {
    if (mark && !shape.selected().isEmpty()) {
      List<String> columns = Shape.columnNames(file.columnNames(), ranking, true);
      if (!shape.selected().contains(columns.size() - 1)) {
        console.message(
            "--mark printed every row, but --select left out its column. Add '%s' to --select."
                .formatted(columns.get(columns.size() - 1)));
      }
    }
  }

  /** A direction belongs to the last column before it. A name may itself hold commas and colons. */
  private static void addSortKeys(String list, ColumnNames names, List<Shape.SortKey> order) {
    List<String> pending = new ArrayList<>();
    for (String piece : list.split(",", -1)) {
      int colon = piece.lastIndexOf(':');
      String direction = piece.substring(colon + 1).strip().toLowerCase(Locale.ROOT);
      boolean isDirected =
          colon >= 0
              && (direction.equals("desc") || direction.equals("asc"))
              && !isName(piece, names);
      pending.add(isDirected ? piece.substring(0, colon) : piece);
      if (isDirected) {
        addColumns(pending, direction.equals("desc"), names, order);
      }
    }
    if (!pending.isEmpty()) {
      addColumns(pending, false, names, order);
    }
  }

  /** Empties the pieces. Only the last item, which may be a range, takes the direction. */
  private static void addColumns(
      List<String> pieces, boolean descending, ColumnNames names, List<Shape.SortKey> order) {
    List<Integer> positions = resolve("--sort", String.join(",", pieces), names);
    int last = Math.max(1, sizeOf(pieces.get(pieces.size() - 1), names));
    for (int i = 0; i < positions.size(); i++) {
      order.add(new Shape.SortKey(positions.get(i), descending && i >= positions.size() - last));
    }
    pieces.clear();
  }

  private static boolean isName(String piece, ColumnNames names) {
    return sizeOf(piece, names) > 0;
  }

  /** Returns how many columns a text names. */
  private static int sizeOf(String item, ColumnNames names) {
    try {
      return names.resolve(item).size();
    } catch (InvalidQueryException unknown) {
      return 0;
    }
  }

  private static List<Integer> resolve(String option, String list, ColumnNames names) {
    try {
      return names.resolve(list);
    } catch (InvalidQueryException unknown) {
      boolean mayBeDirection = option.equals("--sort") && list.contains(":");
      throw new UsageException(
          option
              + ": "
              + unknown.getMessage()
              + (mayBeDirection ? " A direction is :asc or :desc." : ""));
    }
  }
}
