package io.skyline.io.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.Allocator;
import io.skyline.RowSet;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A growable run of nullable texts, as UTF-8 in an allocator's memory. Each text starts on a word.
 *
 * <p>Thread safety: as for {@link CellStore}.
 */
public final class TextStore implements AutoCloseable {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final CellStore words;

  /** The byte at which each text ends, complemented if the text is null. */
  private final CellStore ends;

  public TextStore(Allocator allocator) {
    this.words = new CellStore(allocator);
    this.ends = new CellStore(allocator);
  }

  /** Returns the number of texts. */
  public long size() {
    return ends.size();
  }

  /** Adds a text, or a missing one for null. */
  public void append(@Nullable String text) {
    if (text == null) {
      ends.append(~(words.size() * Long.BYTES));
    } else {
      byte[] utf8 = text.getBytes(UTF_8);
      append(utf8, 0, utf8.length);
    }
  }

  /** Adds the text in {@code length} bytes of UTF-8, from {@code at} on. */
  public void append(byte[] utf8, int at, int length) {
    Objects.checkFromIndexSize(at, length, utf8.length);
    long end = words.size() * Long.BYTES + length;
    int whole = length & -Long.BYTES;
    for (int i = 0; i < whole; i += Long.BYTES) {
      words.append((long) WORD.get(utf8, at + i));
    }
    if (whole < length) {
      long tail = 0;
      for (int i = length - 1; i >= whole; i--) {
        tail = (tail << Byte.SIZE) | Byte.toUnsignedLong(utf8[at + i]);
      }
      words.append(tail);
    }
    ends.append(end);
  }

  /** Returns whether a text is null. */
  public boolean isMissing(long index) {
    return ends.get(index) < 0;
  }

  /** Returns one text. */
  public @Nullable String get(long index) {
    byte[] utf8 = bytes(index);
    return utf8 == null ? null : new String(utf8, UTF_8);
  }

  /** Returns the bytes of one text. */
  public byte @Nullable [] bytes(long index) {
    long end = ends.get(index);
    if (end < 0) {
      return null;
    }
    long firstWord = firstWord(index);
    int length = (int) (end - firstWord * Long.BYTES);
    byte[] padded = new byte[Math.toIntExact(wordsFor(length) * Long.BYTES)];
    for (int i = 0; i < padded.length; i += Long.BYTES) {
      WORD.set(padded, i, words.get(firstWord + i / Long.BYTES));
    }
    return Arrays.copyOf(padded, length);
  }

  /** Drops the texts from an index on. */
  public void truncate(long index) {
    words.truncate(firstWord(index));
    ends.truncate(index);
  }

  /** Keeps only the texts at these indexes. */
  public void keep(RowSet indexes) {
    long nextWord = 0;
    for (long kept = 0; kept < indexes.size(); kept++) {
      // An end is overwritten only by its own text or a later one, so this text's start is intact.
      long from = firstWord(indexes.id(kept));
      long end = ends.get(indexes.id(kept));
      long length = end < 0 ? 0 : end - from * Long.BYTES;
      ends.set(kept, end < 0 ? ~(nextWord * Long.BYTES) : nextWord * Long.BYTES + length);
      for (long word = 0; word < wordsFor(length); word++) {
        words.set(nextWord++, words.get(from + word));
      }
    }
    truncate(indexes.size());
  }

  private long firstWord(long index) {
    long previousEnd = index == 0 ? 0 : ends.get(index - 1);
    return wordsFor(previousEnd < 0 ? ~previousEnd : previousEnd);
  }

  @Override
  public void close() {
    words.close();
    ends.close();
  }

  private static long wordsFor(long bytes) {
    return (bytes + Long.BYTES - 1) / Long.BYTES;
  }
}
