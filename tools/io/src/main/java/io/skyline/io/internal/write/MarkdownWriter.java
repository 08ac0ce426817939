package io.skyline.io.internal.write;

import io.skyline.RowSet;
import io.skyline.io.RowReader;
import io.skyline.io.internal.terminal.Grid;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a table of GitHub Flavored Markdown, with numbers to the right. */
final class MarkdownWriter implements RowWriter {
  /** This many rows settle which columns hold numbers. */
  private static final int SAMPLE_ROWS = 1000;

  private final RowReader rows;
  private final Layout layout;
  private final Grid sample;
  private final TextOutput out;
  private boolean started;

  private MarkdownWriter(RowReader rows, Layout layout, OutputStream out) {
    this.rows = rows;
    this.layout = layout;
    this.sample = new Grid(layout.header(), true);
    this.out = new TextOutput(out);
  }

  static RowWriter open(RowReader rows, Layout layout, OutputStream out) {
    return new MarkdownWriter(rows, layout, out);
  }

  @Override
  public void expect(RowSet expected) {
    for (long position = 0; position < Math.min(SAMPLE_ROWS, expected.size()); position++) {
      sample.fit(layout.cells(rows, expected.id(position), expected.rank(position)));
    }
  }

  @Override
  public void write(long row, long rank) throws IOException {
    start();
    line(layout.cells(rows, row, rank));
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
      line(layout.header());
      for (int column = 0; column < layout.positions().size(); column++) {
        out.text(sample.holdsNumbers(column) ? "| ---: " : "| --- ");
      }
      out.text("|\n");
    }
  }

  private void line(List<? extends @Nullable String> cells) throws IOException {
    StringBuilder line = new StringBuilder();
    for (String cell : cells) {
      line.append("| ").append(cell == null ? "" : MarkdownText.escape(cell)).append(' ');
    }
    out.text(line.append("|\n").toString());
  }
}
