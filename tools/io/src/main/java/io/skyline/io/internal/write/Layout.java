package io.skyline.io.internal.write;

import io.skyline.Column;
import io.skyline.io.ColumnRequest;
import io.skyline.io.RowReader;
import io.skyline.io.internal.table.FileRows;
import io.skyline.io.internal.typed.UniqueNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The columns of an output. A <em>position</em> counts the input's columns and then the added ones,
 * whichever of them are written.
 */
final class Layout {
  private final int inputColumns;
  private final List<AddedColumn> added;
  private final List<String> names;
  private final List<Integer> positions = new ArrayList<>();
  private final boolean isWhole;
  private final char decimalMark;

  Layout(List<String> inputNames, WriteOptions options, char decimalMark) {
    this.decimalMark = decimalMark;
    inputColumns = inputNames.size();
    added = options.added();
    names = new ArrayList<>(inputNames);
    for (AddedColumn column : added) {
      names.add(UniqueNames.free(column.name(), names));
    }
    isWhole = options.selected().isEmpty();
    positions.addAll(options.selected());
    for (int position = 0; isWhole && position < names.size(); position++) {
      positions.add(position);
    }
  }

  /** Returns whether every column is written, in order. */
  boolean isWhole() {
    return isWhole;
  }

  /** Returns the positions that are written, in order. */
  List<Integer> positions() {
    return positions;
  }

  int inputColumns() {
    return inputColumns;
  }

  /**
   * Returns, by position, the input's columns that are written from a first position on, each with
   * the type that fits all rows of the file.
   */
  Map<Integer, Column> loadTyped(FileRows rows, int first) {
    List<ColumnRequest> requests = new ArrayList<>();
    for (int position : positions) {
      if (position >= first && position < inputColumns) {
        requests.add(ColumnRequest.inferred(position));
      }
    }
    Map<Integer, Column> columns = new HashMap<>();
    if (!requests.isEmpty()) {
      for (Column column : rows.table().loadRows(requests, rows.likely()).columns()) {
        columns.put(requests.get(columns.size()).position(), column);
      }
    }
    return columns;
  }

  List<AddedColumn> added() {
    return added;
  }

  /** Returns the added column at a position, or null if the column is the input's. */
  @Nullable AddedColumn addedAt(int position) {
    return position < inputColumns ? null : added.get(position - inputColumns);
  }

  /** Returns the names by position. */
  List<String> allNames() {
    return names;
  }

  /** Returns the names that are written. */
  List<String> header() {
    List<String> header = new ArrayList<>();
    for (int position : positions) {
      header.add(names.get(position));
    }
    return header;
  }

  /** Returns the cells that are written of a row. */
  List<@Nullable String> cells(RowReader rows, long row, long rank) {
    List<@Nullable String> own = rows.cells(row);
    if (isWhole && added.isEmpty()) {
      return own;
    }
    List<@Nullable String> cells = new ArrayList<>(positions.size());
    for (int position : positions) {
      AddedColumn column = addedAt(position);
      cells.add(column == null ? own.get(position) : cell(column, row, rank));
    }
    return cells;
  }

  /** Returns an added cell, spelled as the input's numbers are. */
  @Nullable String cell(AddedColumn column, long row, long rank) {
    String text = column.text(row, rank);
    return text == null ? null : text.replace('.', decimalMark);
  }
}
