package io.skyline.io.internal.delimited;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.skyline.io.internal.value.Spellings;

/**
 * Tells a comment from a row that starts with {@code #} or {@code //}, such as {@code #1 Hotel,80},
 * {@code #N/A,3} or {@code //src:lib,3}. When in doubt a line is a row, so that it is an error or a
 * result but never lost.
 */
final class Comments {
  private static final int LONGEST_MARKER = 8;

  private Comments() {}

  /** A quick test of a line's first character that is not a space. */
  static boolean mayStartAt(byte[] bytes, int at) {
    byte first = bytes[at];
    return first == '#' || first == '`' || (first == '/' && bytes[at + 1] == '/');
  }

  /** Returns the index of the {@code #}, {@code //} or code fence that starts a line, or -1. */
  static int signAt(byte[] bytes, int lineStart) {
    int at = lineStart;
    while (bytes[at] == ' ') {
      at++;
    }
    boolean isFence = bytes[at] == '`' && bytes[at + 1] == '`' && bytes[at + 2] == '`';
    return isFence || (bytes[at] != '`' && mayStartAt(bytes, at)) ? at : -1;
  }

  /** Returns whether the sign is set off as in prose, by a space or another sign. */
  static boolean isSetOff(byte[] bytes, int signAt, char delimiter) {
    byte next = bytes[signAt + (bytes[signAt] == '/' ? 2 : 1)];
    return next == bytes[signAt]
        || (next <= ' ' && next >= 0 && (next != delimiter || next == ' '));
  }

  /** Judges a line before the layout is known. A doubtful line is kept, and judged again later. */
  static boolean looksLikeComment(
      byte[] bytes, int signAt, int lineEnd, char delimiter, Quoting quoting) {
    return !startsWithMarker(bytes, signAt, delimiter)
        && (isSetOff(bytes, signAt, delimiter)
            || (delimiter == Splitter.SPACES && bytes[signAt] != '/')
            || countFields(bytes, signAt, lineEnd, delimiter, quoting) == 1);
  }

  /** Judges a line inside the table. */
  static boolean isComment(byte[] bytes, int signAt, int lineEnd, DelimitedLayout layout) {
    char delimiter = layout.delimiter();
    if (startsWithMarker(bytes, signAt, delimiter)) {
      return false;
    }
    if (bytes[signAt] == '/' && layout.startsWithValues()) {
      return true;
    }
    boolean isSetOff = isSetOff(bytes, signAt, delimiter);
    int columns = layout.names().size();
    int fields = countFields(bytes, signAt, lineEnd, delimiter, layout.quoting());
    if (delimiter == Splitter.SPACES || columns == 1) {
      return isSetOff || layout.startsWithValues() || fields != columns;
    }
    return fields == 1 || (isSetOff && (fields != columns || layout.startsWithValues()));
  }

  private static boolean startsWithMarker(byte[] bytes, int signAt, char delimiter) {
    int end = signAt;
    while (end - signAt <= LONGEST_MARKER && bytes[end] > ' ' && bytes[end] != delimiter) {
      end++;
    }
    return Spellings.isMarker(new String(bytes, signAt, end - signAt, ISO_8859_1));
  }

  /** Counts the fields of one line without splitting it, since a comment may have a lone quote. */
  private static int countFields(
      byte[] bytes, int from, int lineEnd, char delimiter, Quoting quoting) {
    int fields = 1;
    boolean inQuotes = false;
    for (int at = from; at < lineEnd; at++) {
      inQuotes ^= bytes[at] == quoting.quote();
      boolean splits =
          delimiter == Splitter.SPACES
              ? isBlank(bytes[at]) && !isBlank(bytes[at + 1]) && at + 1 < lineEnd
              : bytes[at] == delimiter;
      fields += splits && !inQuotes ? 1 : 0;
    }
    return fields;
  }

  private static boolean isBlank(byte value) {
    return value == ' ' || value == '\t';
  }
}
