package io.skyline.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;

/**
 * A buffer for UTF-8 text. Unlike the JDK's it takes no lock per call, and it passes on whole
 * pieces only, so that a character is never split between two writes.
 */
public final class TextOutput implements Flushable {
  private static final int CAPACITY = 1 << 16;
  private static final int LONGEST_NUMBER = 20;

  private final OutputStream out;
  private final Charset encoding;
  private final byte[] buffer = new byte[CAPACITY];
  private int size;

  public TextOutput(OutputStream out) {
    this(out, UTF_8);
  }

  /** Re-encodes the text on its way out, with no byte-order mark of its own. */
  TextOutput(OutputStream out, Charset encoding) {
    this.out = out;
    this.encoding = encoding;
  }

  public void ascii(char character) throws IOException {
    if (size == CAPACITY) {
      drain();
    }
    buffer[size++] = (byte) character;
  }

  public void text(String text) throws IOException {
    utf8(text.getBytes(UTF_8));
  }

  void utf8(byte[] bytes) throws IOException {
    int length = bytes.length;
    if (length > CAPACITY - size) {
      drain();
    }
    if (length > CAPACITY) {
      send(bytes, length);
    } else {
      System.arraycopy(bytes, 0, buffer, size, length);
      size += length;
    }
  }

  /** Writes a number that is not negative. */
  public void number(long value) throws IOException {
    int digits = 1;
    for (long rest = value / 10; rest > 0; rest /= 10) {
      digits++;
    }
    digits(value, digits);
  }

  /** Writes the last digits of a number that is not negative, with zeros in front if need be. */
  public void digits(long value, int count) throws IOException {
    if (CAPACITY - size < LONGEST_NUMBER) {
      drain();
    }
    long rest = value;
    for (int at = size + count - 1; at >= size; at--) {
      buffer[at] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    size += count;
  }

  @Override
  public void flush() throws IOException {
    drain();
    out.flush();
  }

  private void drain() throws IOException {
    int length = size;
    size = 0;
    send(buffer, length);
  }

  private void send(byte[] bytes, int length) throws IOException {
    if (encoding.equals(UTF_8)) {
      out.write(bytes, 0, length);
    } else {
      out.write(new String(bytes, 0, length, UTF_8).getBytes(encoding));
    }
  }
}
