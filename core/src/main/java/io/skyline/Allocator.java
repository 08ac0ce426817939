package io.skyline;

import io.skyline.internal.runtime.HeapMemory;

/**
 * A source of working {@link Memory}. {@code skyline-offheap} has the native and mapped ones.
 *
 * <p>Thread safety: an implementation must allow calls from several threads at once.
 */
public interface Allocator {
  /**
   * Returns memory of undefined content, which the caller owns and closes.
   *
   * @throws MemoryLimitException if that much cannot be had
   */
  Memory allocate(long words);

  /**
   * Returns the kind of memory handed out so far: {@code heap}, {@code native} or {@code mapped}.
   */
  String kind();

  /**
   * Returns the allocator of Java arrays, which needs no JVM flags. One array holds up to 16 GB.
   */
  static Allocator heap() {
    return HeapMemory.ALLOCATOR;
  }
}
