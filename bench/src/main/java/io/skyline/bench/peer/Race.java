package io.skyline.bench.peer;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Finds the best peer on one input without waiting for the others: a peer is stopped once it has
 * computed for longer than the best one before it. A peer that might win is then timed as Skyline
 * is, by the median of as many runs after a warm-up, whether or not that beats its first run.
 *
 * @param limitSeconds the longest that the peer with a given name may compute
 * @param graceSeconds how long a peer may compute even if it has lost, so that its size is checked
 */
public record Race(
    ToDoubleFunction<String> limitSeconds, double graceSeconds, double warmUpSeconds) {
  /** A run this long stands alone: cold caches and page faults are a tiny part of it. */
  private static final double LONG_MILLIS = 5000;

  /** Warming up does not make a peer this many times faster. */
  private static final double CONTENDING_RATIO = 3;

  /** A peer is told its runs in advance, and SkyBench keeps the result of each. */
  private static final int MOST_WARM_UPS = 25;

  /** Runs the peers in order, and returns their attempts by name. */
  public Map<String, Attempt> run(List<Peer> peers, PeerInput input) throws InterruptedException {
    Map<String, Attempt> attempts = new LinkedHashMap<>();
    double best = Double.POSITIVE_INFINITY;
    for (Peer peer : peers) {
      Attempt attempt = PeerProcess.run(peer, input, 0, 1, limitFor(peer.name(), best));
      if (attempt.isFinished()
          && attempt.millis() < Math.min(LONG_MILLIS, best * CONTENDING_RATIO)) {
        int warmUps = warmUpsOf(attempt.millis());
        attempt = PeerProcess.run(peer, input, warmUps, input.timedRuns(), PeerProcess.PATIENCE);
      }
      if (attempt.isFinished()) {
        best = Math.min(best, attempt.millis());
      }
      attempts.put(peer.name(), attempt);
    }
    return attempts;
  }

  Duration limitFor(String name, double bestMillis) {
    double useful = Math.max(Math.ceil(bestMillis), graceSeconds * 1000);
    return Duration.ofMillis((long) Math.min(limitSeconds.applyAsDouble(name) * 1000, useful));
  }

  private int warmUpsOf(double runMillis) {
    return Math.max(1, (int) Math.min(MOST_WARM_UPS, Math.ceil(warmUpSeconds * 1000 / runMillis)));
  }
}
