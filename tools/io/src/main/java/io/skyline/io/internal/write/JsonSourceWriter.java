package io.skyline.io.internal.write;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.skyline.io.RowReader;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Copies the objects of a JSON Lines input, so that nested values and spellings survive. */
final class JsonSourceWriter implements RowWriter {
  private final RowReader rows;
  private final byte @Nullable [] rankKey;
  private final TextOutput out;

  private JsonSourceWriter(RowReader rows, @Nullable String rank, OutputStream out) {
    this.rows = rows;
    this.rankKey = rank == null ? null : JsonStringEncoder.getInstance().quoteAsUTF8(rank);
    this.out = new TextOutput(out);
  }

  static RowWriter open(RowReader rows, @Nullable String rank, OutputStream out) {
    return new JsonSourceWriter(rows, rank, out);
  }

  @Override
  public void write(long row, long rank) throws IOException {
    byte[] object = Objects.requireNonNull(rows.source(row));
    if (rankKey == null) {
      out.utf8(object);
    } else {
      int closingBrace = lastSymbolBefore(object, object.length);
      out.utf8(object, closingBrace);
      out.text(object[lastSymbolBefore(object, closingBrace)] == '{' ? "\"" : ",\"");
      out.utf8(rankKey);
      out.text("\":");
      out.number(rank);
      out.ascii('}');
    }
    out.ascii('\n');
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  private static int lastSymbolBefore(byte[] json, int end) {
    int at = end - 1;
    while (Character.isWhitespace(json[at])) {
      at--;
    }
    return at;
  }
}
