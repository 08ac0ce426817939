package io.skyline.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.io.InputException;
import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.value.Places;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** An input as UTF-8. Offsets count its bytes. Thread-safe. */
public final class Text implements Places {
  private static final int LINE_COUNT_BUFFER = 1 << 16;

  final InputBytes bytes;
  private final int start;
  private final Charset encoding;
  private final boolean hasByteOrderMark;
  private final SourceContext context;

  /** Where each line, from 0, is in the input, if this text was made from another. */
  private @Nullable Places origins;

  /** Lines are counted only on demand. The count resumes at the last offset that was asked for. */
  private long countedTo;

  private long lineThere = 1;
  private byte lastCounted;

  Text(
      InputBytes bytes,
      int start,
      Charset encoding,
      boolean hasByteOrderMark,
      SourceContext context) {
    this.bytes = bytes;
    this.start = start;
    this.encoding = encoding;
    this.hasByteOrderMark = hasByteOrderMark;
    this.context = context;
  }

  /**
   * Returns the text that a decoding makes of this one. Its messages name places in this one.
   *
   * @param origins takes the number of a new line, from 0, as its place
   */
  public Text rewritten(InputBytes.Decoding decoding, Places origins) {
    Text rewritten = new Text(bytes.decoded(start, decoding), 0, UTF_8, false, context);
    rewritten.origins = origins;
    return rewritten;
  }

  /** Returns the bytes from an offset on. The stream has no buffer, and need not be closed. */
  public InputStream streamFrom(long offset) {
    return bytes.streamFrom(offset);
  }

  /** Returns the offset past the byte-order mark. */
  public long start() {
    return start;
  }

  /** Returns whether the text reaches an offset. */
  public boolean has(long offset) {
    return bytes.sizeUpTo(offset + 1) > offset;
  }

  /** Returns the encoding that the input had. */
  public Charset encoding() {
    return encoding;
  }

  public boolean hasByteOrderMark() {
    return hasByteOrderMark;
  }

  /** Returns up to {@code count} bytes from the start on, as one character each. */
  public String head(int count) {
    return new String(bytes.head(start + count), ISO_8859_1).substring(start);
  }

  /** Decodes part of the row at an offset. */
  public String decode(byte[] utf8, int from, int to, long offset) {
    String decoded = new String(utf8, from, to - from, UTF_8);
    if (decoded.indexOf('\ufffd') < 0) {
      return decoded;
    }
    // The sample that chose UTF-8 may have ended before the first letter beyond ASCII.
    String mixed = Utf8.decodeMixed(utf8, from, to);
    if (!mixed.equals(decoded)) {
      if (context.options().encoding() != null) {
        throw new MalformedTextException(offset, "the text is not valid UTF-8. Check --encoding.");
      }
      if (mixed.length() == to - from && !Utf8.looksWestern(utf8, from, to)) {
        throw new MalformedTextException(offset, Encodings.NOT_WESTERN);
      }
      context.notice(Encodings.READ_AS_WESTERN);
    }
    return mixed;
  }

  /** Copies part of the row at an offset, as valid UTF-8. */
  public byte[] copy(byte[] utf8, int from, int to, long offset) {
    return Utf8.isAscii(utf8, from, to)
        ? Arrays.copyOfRange(utf8, from, to)
        : decode(utf8, from, to, offset).getBytes(UTF_8);
  }

  /** Returns the line, from 1, of an offset. */
  public synchronized long lineAt(long offset) {
    if (offset < countedTo) {
      countedTo = 0;
      lineThere = 1;
      lastCounted = 0;
    }
    byte[] buffer = new byte[(int) Math.min(LINE_COUNT_BUFFER, offset - countedTo)];
    while (countedTo < offset) {
      int count = (int) Math.min(buffer.length, offset - countedTo);
      bytes.read(countedTo, buffer, 0, count);
      for (int at = 0; at < count; at++) {
        lineThere += buffer[at] == '\r' || (buffer[at] == '\n' && lastCounted != '\r') ? 1 : 0;
        lastCounted = buffer[at];
      }
      countedTo += count;
    }
    return lineThere;
  }

  @Override
  public OptionalLong lineOf(long offset) {
    return origins == null ? OptionalLong.of(lineAt(offset)) : origins.lineOf(lineAt(offset) - 1);
  }

  @Override
  public String describe(long offset) {
    long line = lineAt(offset);
    return origins == null ? context.describeLine(line) : origins.describe(line - 1);
  }

  @Override
  public SourceContext contextOf(long offset) {
    return context;
  }

  @Override
  public void requireSound(long offset) {
    bytes.requireSound();
  }

  /** Returns the error for a fault that is known to be real. */
  public InputException error(MalformedTextException fault) {
    // What breaks a limit may be endless, so it is not read to its checksum.
    if (!fault.isPastLimit()) {
      bytes.requireSound();
    }
    String problem = String.valueOf(fault.getMessage());
    return origins == null
        ? context.error(lineAt(fault.offset()), problem)
        : new InputException(context.name() + ", " + describe(fault.offset()) + ": " + problem);
  }
}
