package io.skyline.io.internal.document;

import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.TextBuffer;
import java.io.IOException;
import java.io.InputStream;

/** The rows of a document as JSON Lines, made as they are asked for. */
final class LineStream extends InputStream {
  private final Rows rows;
  private final Origins origins;
  private final LineWriter writer = new LineWriter();
  private byte[] line = {};
  private int position;
  private long rowCount;
  private boolean hasEnded;

  LineStream(Rows rows, Origins origins) throws IOException {
    this.rows = rows;
    this.origins = origins;
  }

  @Override
  public int read() throws IOException {
    return fill() ? Byte.toUnsignedInt(line[position++]) : -1;
  }

  @Override
  public int read(byte[] target, int at, int wanted) throws IOException {
    if (wanted == 0 || !fill()) {
      return wanted == 0 ? 0 : -1;
    }
    int count = Math.min(wanted, line.length - position);
    System.arraycopy(line, position, target, at, count);
    position += count;
    return count;
  }

  private boolean fill() throws IOException {
    if (position == line.length && !hasEnded) {
      line = nextLine();
      position = 0;
    }
    return position < line.length;
  }

  /** A blank line comes last, so that even a table without rows is a text. */
  private byte[] nextLine() throws IOException {
    try {
      hasEnded = !rows.next();
      byte[] next = hasEnded ? new byte[] {'\n'} : writer.lineOf(rows);
      rowCount++;
      return next;
    } catch (StreamConstraintsException tooLong) {
      throw origins.error(rowCount, TextBuffer.tooLong(0));
    } catch (MalformedTextException fault) {
      throw origins.error(rowCount, fault);
    }
  }
}
