package io.skyline.io.internal.document;

import com.fasterxml.jackson.core.JsonParser;
import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The rows of columns that are stored one after another. A parser walks along each column. */
final class ColumnRows extends Rows {
  private final Outline object;
  private final List<JsonParser> columns = new ArrayList<>();
  private final boolean hasKeys;
  private final boolean writesLabels;
  private long index = -1;
  private String label = "";

  ColumnRows(Text text, Outline object) throws IOException {
    if (object.size > Limits.JSON_PARALLEL_COLUMNS) {
      throw MalformedTextException.pastLimit(
          object.offset,
          ("it has more columns than the limit of %d for JSON that is stored by columns. Write it"
                  + " by rows, as to_json(orient='records') does.")
              .formatted(Limits.JSON_PARALLEL_COLUMNS));
    }
    this.object = object;
    Outline first = Objects.requireNonNull(object.first);
    hasKeys = !first.isArray;
    writesLabels = hasKeys && !first.hasCountingKeys;
    for (Outline.Member column : object.members) {
      columns.add(Parsers.leanAt(text, column.offset()));
    }
  }

  @Override
  boolean next() throws IOException {
    index++;
    for (int column = 0; column < columns.size(); column++) {
      JsonParser cells = columns.get(column);
      if (cells.nextToken().isStructEnd()) {
        return false;
      }
      if (hasKeys) {
        takeLabel(cells.currentName(), column);
        cells.nextToken();
      }
    }
    return true;
  }

  /** The survey compared the labels only by their hashes. */
  private void takeLabel(String key, int column) {
    if (column > 0 && !key.equals(label)) {
      throw new MalformedTextException(
          object.members.get(column).offset(),
          "the column has other keys than the first. Write the table by rows.");
    }
    label = key;
  }

  @Override
  void write(LineWriter line) throws IOException {
    if (writesLabels) {
      line.member(indexName(object.hasKeyIndex), label);
    }
    for (int column = 0; column < columns.size(); column++) {
      line.member(object.members.get(column).key(), columns.get(column));
    }
  }

  @Override
  void skip() throws IOException {
    for (JsonParser cells : columns) {
      cells.skipChildren();
    }
  }

  @Override
  long offset() {
    return FirstLine.NOTHING;
  }

  @Override
  String name() {
    return hasKeys ? "key " + TerminalText.quote(label) : "item [" + index + "]";
  }
}
