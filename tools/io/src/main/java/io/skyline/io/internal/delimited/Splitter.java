package io.skyline.io.internal.delimited;

import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.text.TextBuffer;
import io.skyline.io.internal.value.EightBytes;
import java.util.Arrays;

/**
 * Finds the fields of one record in place. Making a string of every field, as CSV libraries do,
 * costs more than all the rest of reading a numeric file. Not thread-safe.
 *
 * <p>A quote opens a field only at its start, after any spaces. Inside, it is doubled as in RFC
 * 4180 or, on one line, follows a backslash as R writes it. A field such as {@code "Best" inn} is
 * plain text. A field that spans lines must follow RFC 4180 strictly, because a stray quote would
 * otherwise swallow rows. {@link Quoting} may name another quote, or an escape character.
 */
final class Splitter {
  /** The delimiter that stands for any run of spaces and tabs. */
  static final char SPACES = ' ';

  private static final int NEEDS_MORE = -1;
  private static final int NOT_QUOTED = -2;

  private static final byte PLAIN = 0;
  private static final byte QUOTED = 1;
  private static final byte DOUBLED = 2;
  private static final byte BACKSLASHED = 3;

  private final Text text;
  private final TextBuffer buffer;
  private final byte delimiter;
  private final Quoting marks;
  private final int quote;
  private final int escape;
  private final boolean[] endsField = new boolean[256];

  /** The content of each field, inside any quotes. */
  private int[] starts = new int[16];

  private int[] ends = new int[16];
  private byte[] quoting = new byte[16];
  private int count;
  private long recordStart;
  private int recordEnd;
  private boolean isQuoteOpen;

  Splitter(Text text, TextBuffer buffer, char delimiter, Quoting marks) {
    this.marks = marks;
    this.quote = marks.quote();
    this.escape = marks.escape();
    this.text = text;
    this.buffer = buffer;
    this.delimiter = (byte) delimiter;
    endsField['\n'] = true;
    endsField['\r'] = true;
    endsField['\t'] = delimiter == SPACES;
    endsField[delimiter] = true;
  }

  /** Splits the record at an offset, and returns the offset of the next one. */
  long split(long offset) {
    recordStart = offset;
    while (true) {
      isQuoteOpen = false;
      recordEnd = scan(buffer.moveTo(offset));
      if (recordEnd != NEEDS_MORE && !buffer.endsEarlyAt(recordEnd + 1)) {
        return buffer.pastLineEnd(recordEnd);
      }
      if (!buffer.extend(offset)) {
        throw isQuoteOpen
            ? MalformedTextException.pastLimit(
                offset,
                quoteProblem(
                    "is not closed within the limit of " + (Limits.ROW_BYTES >> 20) + " MiB"))
            : TextBuffer.tooLong(offset);
      }
    }
  }

  int count() {
    return count;
  }

  int start(int field) {
    return starts[field];
  }

  int end(int field) {
    return ends[field];
  }

  boolean isQuoted(int field) {
    return quoting[field] != PLAIN;
  }

  /** Returns whether a field holds only white space. */
  boolean isEmpty(int field) {
    byte[] bytes = buffer.bytes();
    int at = starts[field];
    while (at < ends[field] && bytes[at] >= 0 && bytes[at] <= ' ') {
      at++;
    }
    return at == ends[field];
  }

  /** Returns whether the record is an empty line or bare delimiters. {@code ""} is a cell. */
  boolean isBlank() {
    for (int field = 0; field < count; field++) {
      if (isQuoted(field) || !isEmpty(field)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a field without its quotes and escapes. */
  String cell(int field) {
    String content = text.decode(buffer.bytes(), starts[field], ends[field], recordStart);
    if (escape != Quoting.NONE) {
      return marks.unescaped(content, isQuoted(field));
    }
    return switch (quoting[field]) {
      case DOUBLED -> marks.undoubled(content);
      case BACKSLASHED -> content.replace("\\" + (char) quote, Character.toString(quote));
      default -> content;
    };
  }

  /** Returns the record as typed, cut or padded to a number of fields. */
  byte[] source(int fields) {
    int last = Math.min(fields, count) - 1;
    int end = count <= fields ? recordEnd : ends[last] + (isQuoted(last) ? 1 : 0);
    byte[] typed = text.copy(buffer.bytes(), buffer.moveTo(recordStart), end, recordStart);
    if (count >= fields || delimiter == SPACES) {
      return typed;
    }
    byte[] padded = Arrays.copyOf(typed, typed.length + fields - count);
    Arrays.fill(padded, typed.length, padded.length, delimiter);
    return padded;
  }

  /** Returns the index of the record's line end, or {@link #NEEDS_MORE}. */
  private int scan(int from) {
    byte[] bytes = buffer.bytes();
    boolean splitsAtRuns = delimiter == SPACES;
    int at = splitsAtRuns ? skipPadding(bytes, from) : from;
    for (count = 0; ; ) {
      if (count == starts.length) {
        grow();
      }
      int end = bytes[at] > quote ? NOT_QUOTED : scanIfQuoted(bytes, at);
      if (end == NEEDS_MORE) {
        return NEEDS_MORE;
      }
      if (end == NOT_QUOTED) {
        end = escape == Quoting.NONE ? endOfPlain(bytes, at) : endOfEscaped(bytes, at);
        setField(at, end, PLAIN);
      }
      count++;
      end = splitsAtRuns ? skipPadding(bytes, end) : end;
      if (bytes[end] == '\n' || bytes[end] == '\r') {
        return end;
      }
      at = splitsAtRuns ? end : end + 1;
    }
  }

  private int endOfPlain(byte[] bytes, int from) {
    int at = from;
    while (true) {
      int run = EightBytes.firstMatchOrControl(EightBytes.at(bytes, at), delimiter);
      at += run;
      if (run < Long.BYTES) {
        if (endsField[bytes[at]]) {
          return at;
        }
        at++;
      }
    }
  }

  private int endOfEscaped(byte[] bytes, int from) {
    int at = from;
    while (!endsField[bytes[at] & 0xFF]) {
      if (bytes[at] == escape && at + 1 < buffer.limit()) {
        at += bytes[at + 1] == '\r' && bytes[at + 2] == '\n' && at + 2 < buffer.limit() ? 2 : 1;
      }
      at++;
    }
    return at;
  }

  /** Returns the index of what ends a quoted field, {@link #NOT_QUOTED} or {@link #NEEDS_MORE}. */
  private int scanIfQuoted(byte[] bytes, int fieldStart) {
    int open = skipPadding(bytes, fieldStart);
    if (bytes[open] != quote) {
      return NOT_QUOTED;
    }
    int limit = buffer.limit();
    byte kind = QUOTED;
    int close = open + 1;
    while (close < limit && (bytes[close] != quote || bytes[close + 1] == quote)) {
      if (bytes[close] == quote || (bytes[close] == escape && close + 1 < limit)) {
        kind = DOUBLED;
        close++;
      }
      close++;
    }
    int end = close < limit ? endAfterQuote(bytes, close) : NOT_QUOTED;
    if (end == NOT_QUOTED) {
      return scanIrregular(bytes, open, close);
    }
    setField(open + 1, close, kind);
    return end;
  }

  /** Handles a field whose closing quote, by RFC 4180, is missing or followed by more text. */
  private int scanIrregular(byte[] bytes, int open, int close) {
    isQuoteOpen = close >= buffer.limit();
    if (buffer.endsEarlyAt(close)) {
      return NEEDS_MORE;
    }
    int at = open + 1;
    while (bytes[at] != '\n'
        && bytes[at] != '\r'
        && (bytes[at] != quote || bytes[at - 1] == '\\')) {
      at++;
    }
    if (buffer.endsEarlyAt(at)) {
      return NEEDS_MORE;
    }
    boolean mayClose = bytes[at] == quote && escape == Quoting.NONE;
    int end = mayClose ? endAfterQuote(bytes, at) : NOT_QUOTED;
    if (end != NOT_QUOTED) {
      setField(open + 1, at, BACKSLASHED);
      return end;
    }
    for (at = open; at <= close; at++) {
      if (bytes[at] == '\n' || bytes[at] == '\r') {
        recordStart = buffer.offsetOf(open);
        throw new MalformedTextException(
            recordStart,
            quoteProblem(
                isQuoteOpen ? "is never closed" : "is not closed at the end of its field"));
      }
    }
    return NOT_QUOTED;
  }

  private int endAfterQuote(byte[] bytes, int close) {
    int end = delimiter == SPACES ? close + 1 : skipPadding(bytes, close + 1);
    return endsField[bytes[end] & 0xFF] ? end : NOT_QUOTED;
  }

  private int skipPadding(byte[] bytes, int from) {
    int at = from;
    while (bytes[at] == ' ' || (bytes[at] == '\t' && delimiter != '\t')) {
      at++;
    }
    return at;
  }

  private void setField(int start, int end, byte kind) {
    starts[count] = start;
    ends[count] = end;
    quoting[count] = kind;
  }

  private void grow() {
    // One more than the limit leaves room for a trailing delimiter.
    if (count > Limits.COLUMNS) {
      throw tooWide(recordStart);
    }
    int capacity = Math.min(2 * count, Limits.COLUMNS + 1);
    starts = Arrays.copyOf(starts, capacity);
    ends = Arrays.copyOf(ends, capacity);
    quoting = Arrays.copyOf(quoting, capacity);
  }

  static MalformedTextException tooWide(long offset) {
    return MalformedTextException.pastLimit(
        offset,
        "the row has more fields than the limit of %d columns. Keep only those that you need."
            .formatted(Limits.COLUMNS));
  }

  private static String quoteProblem(String problem) {
    return "a quote opens a field and "
        + problem
        + ". Close it, and double any quote inside it; if quotes are plain text, give --quote none.";
  }
}
