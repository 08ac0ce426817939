package io.skyline.io.internal.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.RowCursor;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.value.CellBatch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks over the rows of one Markdown table. */
final class MarkdownCursor extends RowCursor {
  private final MarkdownTable table;
  private String line = "";
  private List<String> typedCells = List.of();

  MarkdownCursor(Text text, MarkdownTable table, int readSize) {
    super(text, readSize);
    this.table = table;
  }

  @Override
  public boolean next(long end) {
    while (hasLineBefore(end)) {
      rowStart = position;
      int lineEnd = buffer.endOfLine(rowStart);
      position = buffer.pastLineEnd(lineEnd);
      if (rowStart < table.end && rowStart != table.ruleStart) {
        line = text.decode(buffer.bytes(), buffer.moveTo(rowStart), lineEnd, rowStart);
        typedCells = PipeLine.split(line);
        if (checkedWidth() > 0 && !PipeLine.isDivider(line)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the number of cells up to the last that is not empty. */
  private int checkedWidth() {
    int width = typedCells.size();
    while (width > 0 && typedCells.get(width - 1).isEmpty()) {
      width--;
    }
    if (width > table.header.size()) {
      throw new MalformedTextException(
          rowStart,
          "the row has %d cells, but the header has %d. Write a pipe inside a cell as \\|."
              .formatted(width, table.header.size()));
    }
    return width;
  }

  @Override
  protected void addCells(int[] columns, CellBatch[] batches) {
    for (int i = 0; i < columns.length; i++) {
      batches[i].add(cell(columns[i]), rowStart);
    }
  }

  @Override
  public List<@Nullable String> cells() {
    List<@Nullable String> cells = new ArrayList<>();
    for (int column = 0; column < table.header.size(); column++) {
      cells.add(cell(column));
    }
    return cells;
  }

  @Override
  protected byte[] source() {
    return line.getBytes(UTF_8);
  }

  private @Nullable String cell(int column) {
    return column < typedCells.size() ? Markup.strip(typedCells.get(column)) : null;
  }
}
