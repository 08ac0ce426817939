package io.skyline.io.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.io.internal.text.RowCursor;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.value.CellBatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks over the lines of a JSON Lines file. The library parses those of an unknown shape, and only
 * when their cells are needed.
 */
final class JsonCursor extends RowCursor {
  private final KnownKeys keys;
  private final List<String> names;
  private final LineShapes shapes = new LineShapes();

  /** Whether the current line has matched a shape. */
  private boolean isMatched;

  private int lineStart;
  private int lineEnd;

  JsonCursor(Text text, KnownKeys keys, int readSize) {
    super(text, readSize);
    this.keys = keys;
    this.names = keys.names;
  }

  @Override
  public boolean next(long end) {
    while (hasLineBefore(end)) {
      rowStart = position;
      isMatched = matchShape();
      if (isMatched) {
        return true;
      }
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

  private boolean matchShape() {
    lineStart = buffer.moveTo(rowStart);
    byte[] bytes = buffer.bytes();
    lineEnd = shapes.match(bytes, lineStart);
    if (lineEnd == LineShapes.DECLINED
        || (bytes[lineEnd] != '\n' && bytes[lineEnd] != '\r')
        || buffer.endsEarlyAt(lineEnd + 1)) {
      return false;
    }
    position = buffer.pastLineEnd(lineEnd);
    return shapes.scalars.isAscii()
        || Arrays.equals(source(), Arrays.copyOfRange(bytes, lineStart, lineEnd));
  }

  /**
   * Returns the keys of the current line, or none if an earlier line of the batch had its shape.
   */
  Set<String> newKeys(long batch) {
    if (!isMatched) {
      return members().keySet();
    }
    LineShapes.Shape shape = shapes.shape();
    boolean isNew = shape.notedIn != batch;
    shape.notedIn = batch;
    return isNew ? shape.scalars.keySet() : Set.of();
  }

  private Map<String, @Nullable String> members() {
    byte[] line = source();
    JsonObject object = JsonObject.parse(line, rowStart);
    if (!isMatched && shapes.hasRoom() && object.isShortEnoughToLearn()) {
      shapes.learn(line, object);
    }
    return object.members();
  }

  /** The columns are the same at every call. */
  @Override
  protected void addCells(int[] columns, CellBatch[] batches) {
    int[] scalars = isMatched ? plainScalars(columns) : null;
    if (scalars != null) {
      for (int i = 0; i < columns.length; i++) {
        addScalar(scalars[i], batches[i]);
      }
      return;
    }
    addParsed(columns, batches);
  }

  private void addParsed(int[] columns, CellBatch[] batches) {
    Map<String, @Nullable String> members = members();
    keys.meet(members.keySet());
    for (int i = 0; i < columns.length; i++) {
      String cell = members.get(names.get(columns[i]));
      byte[] bytes = cell == null ? new byte[0] : cell.getBytes(ISO_8859_1);
      if (!batches[i].addPlain(bytes, 0, bytes.length, rowStart)) {
        batches[i].add(cell, rowStart);
      }
    }
  }

  /** Returns each column's scalar in the matched line, or null if one needs the library. */
  private int @Nullable [] plainScalars(int[] columns) {
    LineShapes.Shape shape = shapes.shape();
    int[] scalars = shape.wanted;
    if (scalars == null) {
      keys.meet(shape.scalars.keySet());
      scalars = new int[columns.length];
      for (int i = 0; i < columns.length; i++) {
        scalars[i] = shape.scalars.getOrDefault(names.get(columns[i]), LineShapes.Shape.ABSENT);
      }
      shape.wanted = scalars;
    }
    for (int scalar : scalars) {
      if (scalar == LineShapes.Shape.ARRAY
          || (shapes.scalars.hasEscapes() && scalar >= 0 && hasEscape(scalar))) {
        return null;
      }
    }
    return scalars;
  }

  private boolean hasEscape(int scalar) {
    for (int at = shapes.start(scalar); at < shapes.end(scalar); at++) {
      if (buffer.bytes()[at] == '\\') {
        return true;
      }
    }
    return false;
  }

  private void addScalar(int scalar, CellBatch cells) {
    byte[] bytes = buffer.bytes();
    if (scalar == LineShapes.Shape.ABSENT || bytes[shapes.start(scalar)] == 'n') {
      cells.add(null, rowStart);
      return;
    }
    int quote = bytes[shapes.start(scalar)] == '"' ? 1 : 0;
    int start = shapes.start(scalar) + quote;
    int end = shapes.end(scalar) - quote;
    if (!cells.addPlain(bytes, start, end, rowStart)) {
      cells.add(new String(bytes, start, end - start, UTF_8), rowStart);
    }
  }

  @Override
  public List<@Nullable String> cells() {
    Map<String, @Nullable String> members = members();
    List<@Nullable String> cells = new ArrayList<>(names.size());
    for (String name : names) {
      cells.add(members.get(name));
    }
    return cells;
  }

  @Override
  protected byte[] source() {
    return text.copy(buffer.bytes(), lineStart, lineEnd, rowStart);
  }
}
