package io.skyline;

/**
 * A fixed run of 64-bit words with {@code long} indexes. Every algorithm works on this interface,
 * whether the words are on the heap, in native memory or in a mapped file.
 *
 * <p>An index out of range throws {@link IndexOutOfBoundsException}, and use after {@link #close}
 * throws {@link IllegalStateException}.
 *
 * <p>Thread safety: threads may read and write at once, with the visibility rules of a {@code
 * long[]}. The one owner closes it after they have finished.
 */
public interface Memory extends AutoCloseable {
  /** Returns the number of words. */
  long words();

  /** Returns one word. */
  long get(long index);

  /** Replaces one word. */
  void set(long index, long value);

  /** Copies {@code count} words from {@code index} on to {@code target}, from {@code at} on. */
  void read(long index, long[] target, int at, int count);

  /** Copies {@code count} words of {@code source}, from {@code at} on, to {@code index} on. */
  void write(long index, long[] source, int at, int count);

  /** Releases the words. Closing twice does nothing. */
  @Override
  void close();
}
