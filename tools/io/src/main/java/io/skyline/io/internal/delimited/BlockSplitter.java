package io.skyline.io.internal.delimited;

import io.skyline.io.internal.value.EightBytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The hot path: splits a block of regular rows at once, with no branch per field. It stops before
 * the first row that is in any way unusual, and leaves that to the {@link Splitter}, with which it
 * agrees on all that it accepts. Not thread-safe.
 *
 * <p>It first lists the <em>stops</em>: the delimiters and control characters outside quotes. A
 * regular row is then a fixed number of stops: a delimiter after each field but the last, and the
 * same line end as the block's first row has.
 */
final class BlockSplitter {
  /** A block, its stops and its cells stay in the first-level cache. */
  static final int BLOCK_BYTES = 8 << 10;

  /** Short loops that are called often get compiled early in a new JVM. */
  private static final int STEP_WORDS = 32;

  private static final int STOPPED = -1;

  private final byte delimiter;
  private final int columns;
  private final long[] words = new long[BLOCK_BYTES / Long.BYTES];

  /** The first is the byte before the block, so that every field starts after a stop. */
  private final int[] stops = new int[BLOCK_BYTES + Long.BYTES];

  private byte[] bytes = new byte[0];
  private int stopCount;
  private int stopsPerRow;
  private boolean isInQuotes;

  BlockSplitter(char delimiter, int columns) {
    this.delimiter = (byte) delimiter;
    this.columns = columns;
  }

  /**
   * Splits from the start of a row, and returns how many rows are regular. They start before index
   * {@code end}, and end before {@code limit}, where there is a line feed.
   */
  int split(byte[] text, int from, int end, int limit, int mostRows) {
    bytes = text;
    int wordCount = Math.min(words.length, (limit - from) / Long.BYTES);
    ByteBuffer.wrap(text, from, wordCount * Long.BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer()
        .get(words, 0, wordCount);
    stops[0] = from - 1;
    stopCount = 1;
    isInQuotes = false;
    for (int word = 0; word != STOPPED && word < wordCount; ) {
      word = listStops(from, word, Math.min(wordCount, word + STEP_WORDS));
    }
    int whole = findLineEnd() ? Math.min(mostRows, (stopCount - 1) / stopsPerRow) : 0;
    int rows = 0;
    while (rows < whole && start(rows, 0) < end && isRegular(rows * stopsPerRow)) {
      rows++;
    }
    return rows;
  }

  /**
   * Returns the index at which a field starts, with any quote. Row {@code rows} is the next
   * block's.
   */
  int start(int row, int field) {
    return stops[row * stopsPerRow + field] + 1;
  }

  int end(int row, int field) {
    return stops[row * stopsPerRow + field + 1];
  }

  /** Lists the stops in some words, and returns the next word or {@link #STOPPED}. */
  private int listStops(int base, int fromWord, int toWord) {
    int count = stopCount;
    for (int index = fromWord; index < toWord; index++) {
      long word = words[index];
      int at = base + index * Long.BYTES;
      long found = EightBytes.matches(word, delimiter) | EightBytes.below(word, (char) ('\r' + 1));
      long quotes = EightBytes.matches(word, (byte) '"');
      if (quotes != 0 || isInQuotes) {
        long quoted = quotedBytes(quotes);
        if (!areRegular(quotes, quoted, at)) {
          stopCount = count;
          return STOPPED;
        }
        found &= ~quoted;
        isInQuotes = quoted < 0;
      }
      // Two stops are written whether or not they exist, and the count passes the real ones.
      int next = count + Long.bitCount(found);
      stops[count] = at + (Long.numberOfTrailingZeros(found) >>> 3);
      found &= found - 1;
      stops[count + 1] = at + (Long.numberOfTrailingZeros(found) >>> 3);
      found &= found - 1;
      for (int more = count + 2; found != 0; more++, found &= found - 1) {
        stops[more] = at + (Long.numberOfTrailingZeros(found) >>> 3);
      }
      count = next;
    }
    stopCount = count;
    return toWord;
  }

  /** Flags the bytes from an opening quote up to its closing one: those after an odd number. */
  private long quotedBytes(long quotes) {
    long odd = quotes ^ (quotes << 8);
    odd ^= odd << 16;
    odd ^= odd << 32;
    return isInQuotes ? ~odd : odd;
  }

  /** A quote must open at the start of a field and close at its end, or else be doubled. */
  private boolean areRegular(long quotes, long quoted, int at) {
    for (long rest = quotes; rest != 0; rest &= rest - 1) {
      boolean opens = (Long.lowestOneBit(rest) & quoted) != 0;
      int outside = at + EightBytes.first(rest) + (opens ? -1 : 1);
      byte neighbour = outside == stops[0] ? delimiter : bytes[outside];
      if (neighbour != delimiter && neighbour != '"' && neighbour != '\n' && neighbour != '\r') {
        return false;
      }
    }
    return true;
  }

  /** Learns from the first row whether lines end in a further delimiter, or in CR LF. */
  private boolean findLineEnd() {
    stopsPerRow = columns;
    stopsPerRow += isStop(stopsPerRow, delimiter) ? 1 : 0;
    stopsPerRow += isStop(stopsPerRow, (byte) '\r') ? 1 : 0;
    return isStop(stopsPerRow, (byte) '\n');
  }

  private boolean isStop(int stop, byte wanted) {
    return stop < stopCount && bytes[stops[stop]] == wanted;
  }

  private boolean isRegular(int before) {
    int misfits = stops[before + stopsPerRow] - stops[before + columns] - (stopsPerRow - columns);
    for (int stop = 1; stop < columns; stop++) {
      misfits |= bytes[stops[before + stop]] ^ delimiter;
    }
    for (int stop = columns; stop <= stopsPerRow; stop++) {
      misfits |= bytes[stops[before + stop]] ^ bytes[stops[stop]];
    }
    return misfits == 0 && isSurelyRow(stops[before] + 1, stops[before + columns]);
  }

  /** Returns false for a line that may be a comment, or blank. */
  private boolean isSurelyRow(int start, int end) {
    int at = start;
    while (at < end && bytes[at] == delimiter) {
      at++;
    }
    int first = Byte.toUnsignedInt(bytes[at]);
    return at < end && first > ' ' && (at > start || (first != '#' && first != '`'));
  }
}
