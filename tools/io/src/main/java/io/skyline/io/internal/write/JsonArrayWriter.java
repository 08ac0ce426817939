package io.skyline.io.internal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.skyline.io.TableFile;
import io.skyline.io.internal.table.FileRows;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Makes one JSON array of what a writer of JSON Lines writes, still with one object a line. */
record JsonArrayWriter(RowWriter lines, Elements elements) implements RowWriter {
  static RowWriter open(TableFile file, FileRows rows, Layout layout, OutputStream out)
      throws IOException {
    Elements elements = new Elements(out);
    return new JsonArrayWriter(Writers.jsonLines(file, rows, layout, true, elements), elements);
  }

  @Override
  public void write(long row, long rank) throws IOException {
    lines.write(row, rank);
  }

  @Override
  public void flush() throws IOException {
    lines.flush();
  }

  @Override
  public void finish() throws IOException {
    lines.finish();
    elements.end();
  }

  /** Takes the lines. A line's end waits for the next line, which shows that it needs a comma. */
  static final class Elements extends OutputStream {
    private static final byte[] FIRST = "[\n".getBytes(US_ASCII);
    private static final byte[] NEXT = ",\n".getBytes(US_ASCII);

    private final TextOutput out;
    private boolean isEmpty = true;
    private boolean isInLine;

    Elements(OutputStream out) {
      this.out = new TextOutput(out);
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
      for (int start = from, end; start < from + count; start = end + 1) {
        end = start;
        while (end < from + count && bytes[end] != '\n') {
          end++;
        }
        if (!isInLine) {
          out.utf8(isEmpty ? FIRST : NEXT);
        }
        out.utf8(Arrays.copyOfRange(bytes, start, end));
        isEmpty = false;
        isInLine = end == from + count;
      }
    }

    @Override
    public void flush() throws IOException {
      out.flush();
    }

    private void end() throws IOException {
      out.text(isEmpty ? "[]\n" : "\n]\n");
      flush();
    }
  }
}
