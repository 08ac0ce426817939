package io.skyline.bench.latency;

import org.HdrHistogram.Histogram;

/**
 * Serves requests on a fixed schedule. A latency runs from when its request was due, so a stall
 * counts against every request that waited behind it.
 */
final class FixedRate {
  private static final long MAX_NANOS = 3_600_000_000_000L;
  private static final int DIGITS = 3;

  private FixedRate() {}

  static Histogram latencies(Runnable request, int perSecond, long nanos) {
    Histogram latencies = new Histogram(MAX_NANOS, DIGITS);
    long interval = Math.max(1, 1_000_000_000L / perSecond);
    long start = System.nanoTime();
    for (long due = 0; due <= nanos; due += interval) {
      spinUntil(start + due);
      request.run();
      latencies.recordValue(Math.min(MAX_NANOS, System.nanoTime() - start - due));
    }
    return latencies;
  }

  /** Returns the machine's own jitter: the latencies of a request that always takes this long. */
  static Histogram jitter(long requestNanos, int perSecond, long nanos) {
    return latencies(() -> spinUntil(System.nanoTime() + requestNanos), perSecond, nanos);
  }

  private static void spinUntil(long time) {
    while (System.nanoTime() - time < 0) {
      Thread.onSpinWait();
    }
  }
}
