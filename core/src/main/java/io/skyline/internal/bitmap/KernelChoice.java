package io.skyline.internal.bitmap;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Gives each search its kernel. Vector code is very slow until it is compiled, which costs a JVM a
 * fifth of a second, once. So the plain kernel stands in for a JVM's first few small searches, on
 * tiles of the same size, and a short job never pays that.
 */
public final class KernelChoice {
  /** On about this many keys, the vector kernel saves what its compilation costs. */
  private static final long MOST_STAND_IN_KEYS = 6_000_000;

  /** A JVM that searches more often is a service, which should pay while it warms up. */
  private static final int MOST_STAND_IN_SEARCHES = 4;

  private final BitmapKernel own;
  private final BitmapKernel standIn;
  private final AtomicLong keysSeen;

  /** Creates a choice that shares {@code keysSeen} with all others of its JVM. */
  KernelChoice(BitmapKernel own, BitmapKernel standIn, AtomicLong keysSeen) {
    this.own = own;
    this.standIn = standIn;
    this.keysSeen = keysSeen;
  }

  /** Returns the kernel that the engine was built with. */
  public BitmapKernel own() {
    return own;
  }

  /** Returns the kernel for a search of candidates that have this many keys in all. */
  public BitmapKernel forSearch(long keys) {
    if (standIn == own || keysSeen.get() > MOST_STAND_IN_KEYS) {
      return own;
    }
    long charge = Math.max(keys, MOST_STAND_IN_KEYS / MOST_STAND_IN_SEARCHES);
    return keysSeen.addAndGet(charge) > MOST_STAND_IN_KEYS ? own : standIn;
  }
}
