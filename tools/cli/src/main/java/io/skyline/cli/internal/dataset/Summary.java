package io.skyline.cli.internal.dataset;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Table;
import io.skyline.internal.column.MissingCount;
import io.skyline.io.Dialect;
import io.skyline.io.TableFile;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.offheap.Dataset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The text that {@code skyline info} prints: facts about a file, then a line per column. */
public final class Summary {
  private Summary() {}

  /** Describes a dataset from its directory, without reading its rows. */
  public static String of(Path path, Dataset dataset) {
    List<List<String>> facts = facts(path.toString(), "Skyline dataset", dataset);
    long indexes = countIndexes(dataset);
    String where = indexes + " in " + Dataset.indexPath(path);
    facts.add(List.of("indexes", indexes == 0 ? "none" : where));
    return align(facts) + "\n" + align(columns(dataset));
  }

  /** Describes any file, by a table of all its columns. */
  public static String of(TableFile file, Table table) {
    List<List<String>> facts = facts(file.name(), formatOf(file), table);
    if (file.dialect().isPresent()) {
      Dialect dialect = file.dialect().get();
      facts.add(List.of("delimiter", nameOf(dialect.delimiter())));
      facts.add(List.of("encoding", dialect.encoding().name()));
      facts.add(List.of("header", file.hasHeader() ? "yes" : "no"));
    }

    return align(facts) + "\n" + align(columns(table));
  }

  /** Returns how many columns have a stored index. */
  public static long countIndexes(Table table) {
    return table.columns().stream().filter(column -> column.index() != null).count();
  }

  private static List<List<String>> facts(String name, String format, Table table) {
    List<List<String>> facts = new ArrayList<>();
    facts.add(List.of("file", name));
    facts.add(List.of("format", format));
    facts.add(List.of("rows", Long.toString(table.rowCount())));
    facts.add(List.of("columns", Integer.toString(table.columns().size())));
    return facts;
  }

  private static List<List<String>> columns(Table table) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of("#", "name", "type", "missing", "indexed"));
    for (int position = 0; position < table.columns().size(); position++) {
      Column column = table.columns().get(position);
      lines.add(
          List.of(
              Integer.toString(position + 1),
              column.name(),
              nameOf(column.type()),
              Long.toString(new MissingCount().of(column, table.rowCount())),
              column.index() == null ? "no" : "yes"));
    }
    return lines;
  }

  private static String align(List<List<String>> lines) {
    int[] widths = new int[lines.get(0).size()];
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], TerminalText.width(TerminalText.escape(line.get(i))));
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        String cell = TerminalText.escape(line.get(i));
        int padding = widths[i] - TerminalText.width(cell) + 2;
        text.append(cell).append(i == widths.length - 1 ? "\n" : " ".repeat(padding));
      }
    }
    return text.toString();
  }

  private static String formatOf(TableFile file) {
    return switch (file.format()) {
      case DELIMITED -> "delimited text";
      case JSON_LINES -> "JSON Lines";
      case PARQUET -> "Parquet";
      case NPY -> "NumPy array";
      case DATASET -> "Skyline dataset";
      case WORKBOOK -> "Excel workbook";
      case JSON -> "JSON document";
      case MARKDOWN -> "Markdown table";
      case MIXED -> "several";
    };
  }

  private static String nameOf(ColumnType type) {
    return switch (type) {
      case DOUBLE -> "double";
      case LONG -> "integer";
      case BOOLEAN -> "boolean";
      case DATE -> "date";
      case INSTANT_MICROS, INSTANT_NANOS -> "instant";
      case TEXT -> "text";
    };
  }

  private static String nameOf(char delimiter) {
    return switch (delimiter) {
      case '\t' -> "tab";
      case ' ' -> "space";
      default -> String.valueOf(delimiter);
    };
  }
}
