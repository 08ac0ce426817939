package io.skyline.internal.live;

import io.skyline.internal.key.Dominance;
import io.skyline.internal.runtime.Buffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growing array of longs in a {@link Storage}. An element is undefined until it is set. */
final class Longs {
  private final @Nullable Buffer buffer;
  private long[] array = {};

  /** Without a buffer, the elements are in a Java array. */
  Longs(@Nullable Buffer buffer) {
    this.buffer = buffer;
  }

  void grow(int length) {
    if (buffer != null) {
      buffer.extendExactly(length);
    } else if (length > array.length) {
      array = Arrays.copyOf(array, length);
    }
  }

  long get(int index) {
    return buffer == null ? array[index] : buffer.memory().get(index);
  }

  void set(int index, long value) {
    if (buffer == null) {
      array[index] = value;
    } else {
      buffer.memory().set(index, value);
    }
  }

  /** Returns whether the keys from an index on cover these. */
  boolean covers(int index, long[] keys) {
    return buffer == null
        ? Dominance.covers(array, index, keys, 0, keys.length)
        : Dominance.covers(buffer.memory(), index, keys, keys.length);
  }

  /** Returns whether these keys cover those from an index on. */
  boolean isCoveredBy(int index, long[] keys) {
    return buffer == null
        ? Dominance.covers(keys, 0, array, index, keys.length)
        : Dominance.covers(keys, buffer.memory(), index, keys.length);
  }
}
