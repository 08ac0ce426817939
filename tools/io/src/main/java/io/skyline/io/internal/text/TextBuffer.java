package io.skyline.io.internal.text;

import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.Pool;
import java.util.Objects;

/**
 * A buffer over part of a text. A line feed always follows its last byte, so a scan for the end of
 * a field needs no other check; a scan that ends there calls {@link #extend} and starts again.
 */
public final class TextBuffer {
  private static final byte[] NOTHING = {'\n'};

  private final Text text;
  private final int readSize;
  private byte[] bytes = NOTHING;
  private long base;
  private int limit;
  private int rowLimit = Limits.ROW_BYTES;

  /** Creates a buffer that reads about {@code readSize} bytes at a time. */
  public TextBuffer(Text text, int readSize) {
    this.text = text;
    this.readSize = readSize;
  }

  /** Returns the array, which any move to another offset may replace. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns the index past the last byte of the text in the buffer. */
  public int limit() {
    return limit;
  }

  /** Returns the offset in the text of an index in the buffer. */
  public long offsetOf(int index) {
    return base + index;
  }

  /** Returns whether a scan that reached an index needs more of the text to be sure. */
  public boolean endsEarlyAt(int index) {
    return index >= limit && text.has(base + limit);
  }

  /** Sets how long a row may be. A thread that only guesses where rows start allows less. */
  void limitRows(int bytes) {
    rowLimit = bytes;
  }

  /** Takes an array that another buffer has used, if there is one. */
  void borrow(Pool<byte[]> arrays) {
    bytes = Objects.requireNonNullElse(arrays.take(), NOTHING);
    limit = 0;
  }

  void giveBack(Pool<byte[]> arrays) {
    arrays.giveBack(bytes);
    bytes = NOTHING;
    limit = 0;
  }

  /** Brings an offset into the buffer, and returns its index. */
  public int moveTo(long offset) {
    if (offset < base || offset >= base + limit) {
      load(offset, readSize);
    }
    return (int) (offset - base);
  }

  /** Moves the row at an offset to index 0, with more of it. Returns false if it is too long. */
  public boolean extend(long rowStart) {
    long seen = base + limit - rowStart;
    int room = rowLimit + "\r\n".length();
    if (seen >= room) {
      return false;
    }
    load(rowStart, (int) Math.min(room, Math.max(readSize, 2 * seen)));
    return true;
  }

  /** Brings the whole line at an offset into the buffer, and returns the index of its end. */
  public int endOfLine(long lineStart) {
    while (true) {
      int at = moveTo(lineStart);
      while (bytes[at] != '\n' && bytes[at] != '\r') {
        at++;
      }
      if (!endsEarlyAt(at + 1)) {
        return at;
      }
      if (!extend(lineStart)) {
        throw tooLong(lineStart);
      }
    }
  }

  /** Returns the offset that follows the line end at an index. */
  public long pastLineEnd(int index) {
    int length = bytes[index] == '\r' && bytes[index + 1] == '\n' ? 2 : 1;
    return base + Math.min(limit, index + length);
  }

  /** Returns the first offset, from this one on, at which a line starts. */
  public long nextLineStart(long offset) {
    return pastLineEnd(endOfLine(offset - 1));
  }

  /** Returns the fault of a row past the limit. */
  public static MalformedTextException tooLong(long rowStart) {
    return MalformedTextException.pastLimit(
        rowStart,
        "the row is longer than the limit of %d MiB for a row or a field. Shorten or remove it."
            .formatted(Limits.ROW_BYTES >> 20));
  }

  private void load(long offset, int wanted) {
    int count = (int) (text.bytes.sizeUpTo(offset + wanted) - offset);
    if (bytes.length < count + Long.BYTES) {
      bytes = new byte[count + Long.BYTES];
    }
    limit = 0;
    text.bytes.read(offset, bytes, 0, count);
    base = offset;
    limit = count;
    bytes[limit] = '\n';
  }
}
