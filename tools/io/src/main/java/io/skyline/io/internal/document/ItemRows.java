package io.skyline.io.internal.document;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.Text;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The items of an array: objects, arrays of cells, or single values. */
final class ItemRows extends Rows {
  private final JsonParser items;
  private final long start;
  private final String path;
  private final ItemNames names;
  private final @Nullable JsonParser labels;
  private long index = -1;

  ItemRows(Text text, long start, String path, ItemNames names) throws IOException {
    this.items = Parsers.at(text, start);
    this.start = start;
    this.path = path;
    this.names = names;
    labels = names.labels() == FirstLine.NOTHING ? null : Parsers.leanAt(text, names.labels());
    if (names.areFirstItem()) {
      items.nextToken();
      items.skipChildren();
      index++;
    }
  }

  @Override
  boolean next() throws IOException {
    index++;
    return items.nextToken() != JsonToken.END_ARRAY;
  }

  @Override
  void write(LineWriter line) throws IOException {
    if (labels != null) {
      labels.nextToken();
      line.member(indexName(names.names().contains(INDEX)), labels);
    }
    if (items.isExpectedStartObjectToken()) {
      line.members(items);
    } else if (items.isExpectedStartArrayToken()) {
      writeCells(line);
    } else if (items.currentToken() != JsonToken.VALUE_NULL) {
      line.member("value", items);
    }
  }

  private void writeCells(LineWriter line) throws IOException {
    List<String> known = names.names();
    for (int column = 0; items.nextToken() != JsonToken.END_ARRAY; column++) {
      if (!known.isEmpty() && column == known.size()) {
        throw new MalformedTextException(
            offset(),
            "the row has more cells than the %d that are named. Name them all.".formatted(column));
      }
      line.member(known.isEmpty() ? Integer.toString(column + 1) : known.get(column), items);
    }
  }

  @Override
  void skip() throws IOException {
    items.skipChildren();
  }

  @Override
  long offset() {
    return start + items.currentTokenLocation().getByteOffset();
  }

  @Override
  String name() {
    return "item " + TerminalText.escape(path) + "[" + index + "]";
  }
}
