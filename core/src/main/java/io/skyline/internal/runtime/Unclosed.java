package io.skyline.internal.runtime;

import io.skyline.Memory;
import java.lang.ref.Cleaner;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * Memory that the collector would not free, closed once its owner is unreachable. The first use of
 * this class starts a daemon thread, so heap memory stays out of it.
 */
final class Unclosed implements Runnable {
  private static final Cleaner CLEANER = Cleaner.create();

  private final Set<Memory> memories = Collections.newSetFromMap(new IdentityHashMap<>());

  private Unclosed() {}

  static Unclosed closedAfter(Object owner) {
    Unclosed unclosed = new Unclosed();
    CLEANER.register(owner, unclosed);
    return unclosed;
  }

  synchronized void add(Memory memory) {
    memories.add(memory);
  }

  synchronized void remove(Memory memory) {
    memories.remove(memory);
  }

  @Override
  public synchronized void run() {
    memories.forEach(Memory::close);
  }
}
