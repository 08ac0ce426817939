package io.skyline.io.internal.write;

import io.skyline.io.RowReader;
import io.skyline.io.internal.json.JsonMembers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Copies the objects of a JSON input, so that nested values and spellings survive. */
final class JsonSourceWriter implements RowWriter {
  private final RowReader rows;
  private final @Nullable String rankKey;
  private final TextOutput out;

  private JsonSourceWriter(RowReader rows, @Nullable String rank, OutputStream out) {
    this.rows = rows;
    this.rankKey = rank;
    this.out = new TextOutput(out);
  }

  static RowWriter open(RowReader rows, @Nullable String rank, OutputStream out) {
    return new JsonSourceWriter(rows, rank, out);
  }

  @Override
  public void write(long row, long rank) throws IOException {
    byte[] object = Objects.requireNonNull(rows.source(row));
    out.utf8(rankKey == null ? object : JsonMembers.append(object, rankKey, Long.toString(rank)));
    out.ascii('\n');
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }
}
