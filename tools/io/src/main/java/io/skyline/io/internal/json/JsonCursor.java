package io.skyline.io.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.skyline.io.internal.text.RowCursor;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.value.CellBatch;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Walks over the lines of a JSON Lines file. A line is parsed only when its cells are needed. */
final class JsonCursor extends RowCursor {
  private final Map<String, Integer> positions;
  private int lineStart;
  private int lineEnd;

  /** Creates a cursor that knows the position of every column. */
  JsonCursor(Text text, Map<String, Integer> positions, int readSize) {
    super(text, readSize);
    this.positions = positions;
  }

  @Override
  public boolean next(long end) {
    while (position < end) {
      rowStart = position;
      lineEnd = buffer.endOfLine(rowStart);
      lineStart = buffer.moveTo(rowStart);
      position = buffer.pastLineEnd(lineEnd);
      byte[] bytes = buffer.bytes();
      while (bytes[lineStart] == ' ' || bytes[lineStart] == '\t') {
        lineStart++;
      }
      if (lineStart < lineEnd && (bytes[lineStart] == '{' || !isComment(bytes))) {
        return true;
      }
    }
    return false;
  }

  private boolean isComment(byte[] bytes) {
    int length = Math.min(JsonLinesFormat.COMMENT_MARK_LENGTH, lineEnd - lineStart);
    return JsonLinesFormat.startsComment(new String(bytes, lineStart, length, ISO_8859_1), 0);
  }

  /** Returns the values of the current line by their names, in its order. */
  Map<String, @Nullable String> members() {
    return JsonObject.parse(source(), rowStart);
  }

  @Override
  protected void addCells(int[] columns, CellBatch[] batches) {
    List<@Nullable String> cells = columns.length == 0 ? List.of() : cells();
    for (int i = 0; i < columns.length; i++) {
      String cell = cells.get(columns[i]);
      byte[] bytes = cell == null ? new byte[0] : cell.getBytes(ISO_8859_1);
      if (!batches[i].addPlain(bytes, 0, bytes.length, rowStart)) {
        batches[i].add(cell, rowStart);
      }
    }
  }

  @Override
  protected List<@Nullable String> cells() {
    @Nullable String[] cells = new String[positions.size()];
    for (Map.Entry<String, @Nullable String> member : members().entrySet()) {
      Integer column = positions.get(member.getKey());
      if (column != null) {
        cells[column] = member.getValue();
      }
    }
    return Arrays.asList(cells);
  }

  @Override
  protected byte[] source() {
    return text.copy(buffer.bytes(), lineStart, lineEnd, rowStart);
  }
}
