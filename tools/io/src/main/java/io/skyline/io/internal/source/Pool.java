package io.skyline.io.internal.source;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Costly buffers that threads borrow and give back. Thread-safe. */
public final class Pool<T> {
  private final Deque<T> idle = new ArrayDeque<>();

  /** Returns null if the caller must make a new one. */
  public synchronized @Nullable T take() {
    return idle.pollFirst();
  }

  public synchronized void giveBack(T item) {
    idle.addFirst(item);
  }
}
