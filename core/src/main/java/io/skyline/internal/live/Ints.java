package io.skyline.internal.live;

import io.skyline.Memory;
import io.skyline.internal.runtime.Buffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growing array of ints in a {@link Storage}. An element is undefined until it is set. */
final class Ints {
  private final @Nullable Buffer buffer;
  private int[] array = {};

  /** Without a buffer, the elements are in a Java array. In a buffer, two share a word. */
  Ints(@Nullable Buffer buffer) {
    this.buffer = buffer;
  }

  void grow(int length) {
    if (buffer != null) {
      buffer.extendExactly((length + 1L) / 2);
    } else if (length > array.length) {
      array = Arrays.copyOf(array, length);
    }
  }

  int get(int index) {
    return buffer == null ? array[index] : (int) (buffer.memory().get(index >> 1) >> shift(index));
  }

  void set(int index, int value) {
    if (buffer == null) {
      array[index] = value;
    } else {
      Memory words = buffer.memory();
      long otherHalf = words.get(index >> 1) & ~(0xFFFF_FFFFL << shift(index));
      words.set(index >> 1, otherHalf | Integer.toUnsignedLong(value) << shift(index));
    }
  }

  void add(int index, int amount) {
    set(index, get(index) + amount);
  }

  private static int shift(int index) {
    return (index & 1) * Integer.SIZE;
  }
}
