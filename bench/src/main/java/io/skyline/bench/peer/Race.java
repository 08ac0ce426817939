package io.skyline.bench.peer;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Finds the best peer on one input without waiting for the others: a peer is stopped once it has
 * computed for longer than the best one before it.
 *
 * @param limits the longest that the peer with a given name may compute
 * @param grace how long a peer may compute even if it has lost, so that its size is checked
 */
public record Race(Function<String, Duration> limits, Duration grace) {
  /** Under this time, cold caches and page faults are a large part of a first run. */
  private static final double QUICK_MILLIS = 500;

  /** Warming up does not make a peer this many times faster. */
  private static final double CONTENDING_RATIO = 3;

  private static final int WARM_RUNS = 5;

  /** Runs the peers in order, and returns their outcomes by name. */
  public Map<String, Outcome> run(List<Peer> peers, Input input) throws InterruptedException {
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    double best = Double.POSITIVE_INFINITY;
    for (Peer peer : peers) {
      Duration limit = limitFor(peer.name(), best);
      Outcome outcome = PeerProcess.run(peer, input, 1, limit);
      if (outcome.isFinished()
          && outcome.millis() < Math.min(QUICK_MILLIS, best * CONTENDING_RATIO)) {
        Outcome warm = PeerProcess.run(peer, input, WARM_RUNS, limit);
        outcome = warm.isFinished() && warm.millis() < outcome.millis() ? warm : outcome;
      }
      if (outcome.isFinished()) {
        best = Math.min(best, outcome.millis());
      }
      outcomes.put(peer.name(), outcome);
    }
    return outcomes;
  }

  Duration limitFor(String name, double bestMillis) {
    double useful = Math.max(Math.ceil(bestMillis), (double) grace.toMillis());
    return Duration.ofMillis((long) Math.min((double) limits.apply(name).toMillis(), useful));
  }
}
