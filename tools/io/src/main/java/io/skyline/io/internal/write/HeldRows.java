package io.skyline.io.internal.write;

import io.skyline.RowSet;
import io.skyline.io.RowReader;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.store.TextStore;
import io.skyline.io.internal.table.RowIndex;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows that will be asked for out of order. Jumping about in a file costs a read for each row, so
 * they are read once in input order and held in the file's working memory. A writer needs either
 * their lines or their cells, so each kind is read when it is first asked for.
 */
final class HeldRows implements RowReader {
  private final RowReader file;
  private final RowSet rows;
  private final int columns;
  private final int[] heldColumns;
  private final SourceContext context;
  private @Nullable TextStore lines;
  private @Nullable TextStore cells;

  /** If some positions are selected, the cells of the other columns read as missing. */
  HeldRows(
      RowReader file, RowSet rows, int columns, List<Integer> selected, SourceContext context) {
    this.file = file;
    this.rows = rows;
    this.columns = columns;
    this.context = context;
    heldColumns =
        IntStream.range(0, columns)
            .filter(column -> selected.isEmpty() || selected.contains(column))
            .toArray();
  }

  @Override
  public List<@Nullable String> cells(long row) {
    if (cells == null) {
      cells = readCells();
    }
    @Nullable String[] texts = new String[columns];
    long next = positionOf(row) * heldColumns.length;
    for (int column : heldColumns) {
      texts[column] = cells.get(next++);
    }
    return Arrays.<@Nullable String>asList(texts);
  }

  @Override
  public byte @Nullable [] source(long row) {
    if (lines == null) {
      lines = readLines();
    }
    return lines.bytes(positionOf(row));
  }

  @Override
  public byte @Nullable [] headerSource() {
    return file.headerSource();
  }

  private TextStore readCells() {
    TextStore store = context.own(new TextStore(context.options().allocator()));
    for (long position = 0; position < rows.size(); position++) {
      List<@Nullable String> own = file.cells(rows.id(position));
      for (int column : heldColumns) {
        store.append(own.get(column));
      }
    }
    return store;
  }

  private TextStore readLines() {
    TextStore store = context.own(new TextStore(context.options().allocator()));
    for (long position = 0; position < rows.size(); position++) {
      byte[] line = file.source(rows.id(position));
      if (line == null) {
        store.append(null);
      } else {
        store.append(line, 0, line.length);
      }
    }
    return store;
  }

  private long positionOf(long row) {
    return rows instanceof EveryRow ? row : RowIndex.countBelow(rows, row);
  }
}
