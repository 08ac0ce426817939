package io.skyline.io.internal.write;

import io.skyline.io.RowReader;
import io.skyline.io.internal.json.JsonMembers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/** Copies the objects of a JSON input, so that nested values and spellings survive. */
final class JsonSourceWriter implements RowWriter {
  private final RowReader rows;
  private final Layout layout;
  private final boolean isStrict;
  private final TextOutput out;

  private JsonSourceWriter(RowReader rows, Layout layout, boolean isStrict, OutputStream out) {
    this.rows = rows;
    this.layout = layout;
    this.isStrict = isStrict;
    this.out = new TextOutput(out);
  }

  /** A strict writer replaces the numbers that JSON lacks. */
  static RowWriter open(RowReader rows, Layout layout, boolean isStrict, OutputStream out) {
    return new JsonSourceWriter(rows, layout, isStrict, out);
  }

  @Override
  public void write(long row, long rank) throws IOException {
    byte[] typed = Objects.requireNonNull(rows.source(row));
    byte[] object = isStrict ? TypedObjects.strict(typed) : typed;
    if (layout.isWhole()) {
      out.utf8(withAdded(object, row, rank));
    } else {
      out.text(selection(TypedObjects.members(object), row, rank));
    }
    out.ascii('\n');
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  private byte[] withAdded(byte[] object, long row, long rank) {
    byte[] longer = object;
    int position = layout.inputColumns();
    for (AddedColumn added : layout.added()) {
      String name = layout.allNames().get(position++);
      longer = JsonMembers.append(longer, name, String.valueOf(added.text(row, rank)));
    }
    return longer;
  }

  private String selection(Map<String, String> members, long row, long rank) {
    StringJoiner object = new StringJoiner(",", "{", "}");
    for (int position : layout.positions()) {
      String name = layout.allNames().get(position);
      AddedColumn added = layout.addedAt(position);
      String value = added == null ? members.get(name) : added.text(row, rank);
      object.add(JsonMembers.quote(name) + ":" + (value == null ? "null" : value));
    }
    return object.toString();
  }
}
