package io.skyline.io.internal.write;

import io.skyline.RowSet;
import io.skyline.io.RowReader;
import io.skyline.io.TableFile;
import io.skyline.io.internal.terminal.Grid;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a table for people. It reads the rows twice, to measure and to print, so that it need not
 * keep them.
 */
final class AlignedWriter implements RowWriter {
  private final RowReader rows;
  private final boolean ranked;
  private final Grid grid;
  private final TextOutput out;
  private boolean started;

  private AlignedWriter(RowReader rows, boolean ranked, Grid grid, OutputStream out) {
    this.rows = rows;
    this.ranked = ranked;
    this.grid = grid;
    this.out = new TextOutput(out);
  }

  static RowWriter open(TableFile file, RowReader rows, @Nullable String rank, OutputStream out) {
    List<String> names = new ArrayList<>(file.columnNames());
    if (rank != null) {
      names.add(rank);
    }
    return new AlignedWriter(rows, rank != null, new Grid(names, true), out);
  }

  @Override
  public void expect(RowSet expected) {
    for (long position = 0; position < expected.size(); position++) {
      grid.fit(cells(expected.id(position), expected.rank(position)));
    }
  }

  @Override
  public void write(long row, long rank) throws IOException {
    start();
    out.text(grid.line(cells(row, rank)));
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void finish() throws IOException {
    start();
    flush();
  }

  private void start() throws IOException {
    if (!started) {
      started = true;
      out.text(grid.header());
    }
  }

  private List<@Nullable String> cells(long row, long rank) {
    List<@Nullable String> cells = new ArrayList<>(rows.cells(row));
    if (ranked) {
      cells.add(Long.toString(rank));
    }
    return cells;
  }
}
