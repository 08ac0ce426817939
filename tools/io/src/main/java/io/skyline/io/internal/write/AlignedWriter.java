package io.skyline.io.internal.write;

import io.skyline.RowSet;
import io.skyline.io.RowReader;
import io.skyline.io.internal.terminal.ColumnFit;
import io.skyline.io.internal.terminal.ColumnFit.Need;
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
  private final Layout layout;
  private final WriteOptions.@Nullable Fit fit;
  private final Grid grid;
  private final TextOutput out;
  private @Nullable ColumnFit fitted;
  private boolean started;

  private AlignedWriter(RowReader rows, Layout layout, WriteOptions options, OutputStream out) {
    this.rows = rows;
    this.layout = layout;
    this.fit = options.fit();
    this.grid = new Grid(layout.header(), true);
    this.out = new TextOutput(out);
  }

  static RowWriter open(RowReader rows, Layout layout, WriteOptions options, OutputStream out) {
    return new AlignedWriter(rows, layout, options, out);
  }

  @Override
  public void expect(RowSet expected) {
    for (long position = 0; position < expected.size(); position++) {
      grid.fit(layout.cells(rows, expected.id(position), expected.rank(position)));
    }
  }

  @Override
  public void write(long row, long rank) throws IOException {
    start();
    List<@Nullable String> cells = layout.cells(rows, row, rank);
    out.text(fitted == null ? grid.line(cells) : fitted.line(cells));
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

  @Override
  public @Nullable String omissions() {
    return fitted == null ? null : fitted.omissions();
  }

  private void start() throws IOException {
    if (!started) {
      started = true;
      fitted = fit == null ? null : new ColumnFit(grid, needs(fit), fit.width());
      out.text(fitted == null ? grid.header() : fitted.header());
    }
  }

  /** The first text column names the rows, and whoever selects columns wants them all. */
  private List<Need> needs(WriteOptions.Fit terminal) {
    List<Need> needs = new ArrayList<>();
    boolean hasName = false;
    for (int position : layout.positions()) {
      if (terminal.criteria().contains(position) || layout.addedAt(position) != null) {
        needs.add(Need.WHOLE);
      } else if (terminal.groups().contains(position) || !layout.isWhole()) {
        needs.add(Need.SHOWN);
      } else {
        boolean isName = !hasName && grid.holdsText(needs.size());
        hasName |= isName;
        needs.add(isName ? Need.SHOWN : Need.OPTIONAL);
      }
    }
    return needs;
  }
}
