package io.skyline.internal.runtime;

import io.skyline.Allocator;
import io.skyline.Memory;
import io.skyline.MemoryLimitException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Memory in one Java array. */
public final class HeapMemory implements Memory {
  public static final Allocator ALLOCATOR =
      new Allocator() {
        @Override
        public Memory allocate(long words) {
          return new HeapMemory(newArray(words));
        }

        @Override
        public String kind() {
          return "heap";
        }
      };

  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private final long words;
  private long @Nullable [] array;

  private HeapMemory(long[] array) {
    this.array = array;
    this.words = array.length;
  }

  private static long[] newArray(long words) {
    if (words < 0) {
      throw new IllegalArgumentException("The number of words is negative: " + words + ".");
    }
    if (words > LONGEST_ARRAY) {
      throw heapTooSmall(words);
    }
    try {
      return new long[(int) words];
    } catch (OutOfMemoryError full) {
      throw heapTooSmall(words);
    }
  }

  private static MemoryLimitException heapTooSmall(long words) {
    return new MemoryLimitException(
        "The Java heap has no room for %d more 8-byte words. Raise -Xmx or use native memory."
            .formatted(words));
  }

  @Override
  public long words() {
    return words;
  }

  @Override
  public long get(long index) {
    return open()[slot(index)];
  }

  @Override
  public void set(long index, long value) {
    open()[slot(index)] = value;
  }

  @Override
  public void read(long index, long[] target, int at, int count) {
    System.arraycopy(
        open(), (int) Objects.checkFromIndexSize(index, count, words), target, at, count);
  }

  @Override
  public void write(long index, long[] source, int at, int count) {
    System.arraycopy(
        source, at, open(), (int) Objects.checkFromIndexSize(index, count, words), count);
  }

  @Override
  public void close() {
    array = null;
  }

  /** The array checks the range; this only keeps a huge index from wrapping into it. */
  private static int slot(long index) {
    if ((int) index != index) {
      throw new IndexOutOfBoundsException(index);
    }
    return (int) index;
  }

  private long[] open() {
    long[] open = array;
    if (open == null) {
      throw new IllegalStateException("The memory is closed.");
    }
    return open;
  }
}
