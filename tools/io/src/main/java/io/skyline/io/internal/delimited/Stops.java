package io.skyline.io.internal.delimited;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Lists the <em>stops</em> of a block: its delimiters and control characters outside quotes. It
 * works on 64 bytes at a time, with a bit for each byte and no branch per field. Not thread-safe.
 */
final class Stops {
  /** A block, its stops and its cells stay in a core's cache. */
  static final int BLOCK_BYTES = 16 << 10;

  private static final int CHUNK_BYTES = Long.SIZE;
  private static final int CHUNK_WORDS = CHUNK_BYTES / Long.BYTES;
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = ONES << 7;
  private static final long LOW_BITS = ~HIGH_BITS;
  private static final long LOW_HALF = 0xFFFFFFFFL;

  /**
   * The index of each. The first is the byte before the block, so that every field follows a stop.
   */
  final int[] indexes = new int[BLOCK_BYTES + CHUNK_BYTES];

  private final long[] words = new long[BLOCK_BYTES / Long.BYTES];
  private int count;
  private int controls;

  // What a chunk tells the next: whether it ends inside quotes, in a stop or a quote, or in a
  // closing quote.
  private long inQuotes;
  private long afterSymbol;
  private long afterClosing;

  /**
   * Lists them from the start of a row. It ends early at a quote that is not at the edge of a
   * field.
   */
  void list(byte[] text, int from, int limit, byte delimiter) {
    int wordCount = Math.min(BLOCK_BYTES, limit - from) / CHUNK_BYTES * CHUNK_WORDS;
    ByteBuffer.wrap(text, from, wordCount * Long.BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer()
        .get(words, 0, wordCount);
    classify(words, wordCount, delimiter * ONES);
    gather(words, wordCount);
    indexes[0] = from - 1;
    count = 1;
    controls = 0;
    inQuotes = 0;
    afterSymbol = 1;
    afterClosing = 0;
    listChunks(from, wordCount);
  }

  int count() {
    return count;
  }

  /** Returns how many of them are not delimiters. */
  int controls() {
    return controls;
  }

  /**
   * Turns each byte into two flags: bit 0 for a delimiter, bit 4 for a quote, and both for any
   * other byte up to a carriage return. The JIT vectorizes this loop and the next.
   */
  private static void classify(long[] words, int count, long delimiters) {
    for (int i = 0; i < count; i++) {
      // Adding 0x7F to seven bits sets the eighth unless they are all zero, and never carries
      // further.
      long word = words[i];
      long low = word & LOW_BITS;
      long noDelimiter = (low ^ delimiters) + LOW_BITS;
      long noQuote = (low ^ ('"' * ONES)) + LOW_BITS;
      long noControl = low + (0x7F - '\r') * ONES;
      long ascii = ~word & HIGH_BITS;
      long stop = ~(noDelimiter & noControl) & ascii;
      long other = ~(noQuote & noControl) & noDelimiter & ascii;
      words[i] = (stop >>> 7) | (other >>> 3);
    }
  }

  /** Moves a word's eight first flags to its bits 0 to 7, and its second flags to bits 32 to 39. */
  private static void gather(long[] words, int count) {
    for (int i = 0; i < count; i++) {
      // Two steps bring the flags of four bytes together, in bytes 0 and 4. These then swap a half.
      long pairs = words[i] | (words[i] >>> 7);
      long fours = pairs | (pairs >>> 14);
      words[i] = (fours & 0xF0_0000_000FL) | ((fours >>> 28) & 0xF0) | ((fours & 0xF0) << 28);
    }
  }

  private void listChunks(int from, int wordCount) {
    boolean isRegular = true;
    for (int word = 0; isRegular && word < wordCount; word += CHUNK_WORDS) {
      long early = joinFour(word);
      long late = joinFour(word + CHUNK_WORDS / 2);
      isRegular =
          listChunk(
              from + word * Long.BYTES,
              (early & LOW_HALF) | (late << 32),
              (early >>> 32) | (late & ~LOW_HALF));
    }
  }

  private long joinFour(int word) {
    return words[word] | (words[word + 1] << 8) | (words[word + 2] << 16) | (words[word + 3] << 24);
  }

  /** Takes the two flags of 64 bytes. Returns false if it met a stray quote. */
  private boolean listChunk(int at, long firstFlags, long secondFlags) {
    long quotes = secondFlags & ~firstFlags;
    long quoted = afterOddCount(quotes) ^ inQuotes;
    long symbols = firstFlags | secondFlags;
    long closing = quotes & ~quoted;
    // A quote opens after a stop and closes before one, or else is doubled.
    long stray =
        (quotes & quoted & ~((symbols << 1) | afterSymbol))
            | (((closing << 1) | afterClosing) & ~symbols);
    inQuotes = quoted >> 63;
    afterSymbol = symbols >>> 63;
    afterClosing = closing >>> 63;
    // Subtracting 1 sets all bits below the first stray quote, or all if there is none.
    long found = firstFlags & ~quoted & (stray - 1) & ~stray;
    controls += Long.bitCount(found & secondFlags);
    add(at, found);
    return stray == 0;
  }

  /** Flags the bits from each odd set bit up to the next. */
  private static long afterOddCount(long bits) {
    long odd = bits ^ (bits << 1);
    odd ^= odd << 2;
    odd ^= odd << 4;
    odd ^= odd << 8;
    odd ^= odd << 16;
    return odd ^ (odd << 32);
  }

  /**
   * Stops are written eight at a time whether or not they exist, and the count passes the real
   * ones.
   */
  private void add(int at, long found) {
    int next = count;
    count += Long.bitCount(found);
    long rest = found;
    do {
      rest = addFour(at, addFour(at, rest, next), next + 4);
      next += 8;
    } while (rest != 0);
  }

  private long addFour(int at, long found, int next) {
    long second = found & (found - 1);
    long third = second & (second - 1);
    long fourth = third & (third - 1);
    indexes[next] = at + Long.numberOfTrailingZeros(found);
    indexes[next + 1] = at + Long.numberOfTrailingZeros(second);
    indexes[next + 2] = at + Long.numberOfTrailingZeros(third);
    indexes[next + 3] = at + Long.numberOfTrailingZeros(fourth);
    return fourth & (fourth - 1);
  }
}
