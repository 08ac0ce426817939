package io.skyline.bench.compare;

import io.skyline.bench.peer.Outcome;
import io.skyline.bench.peer.Peer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * Everything measured on one input, within one run.
 *
 * @param limitMillis the general time limit of the peers in that run
 * @param outcomes by the name of a peer or of one of our own ways to run
 */
record Result(double limitMillis, Map<String, Outcome> outcomes) {
  static final String OURS = "Skyline";
  static final String PLAIN_KERNEL = "Plain kernel";
  static final String WHOLE_PROCESS = "Whole process";
  static final String PEER_PROCESS = "SkyBench process";

  /** Starts the name of an outcome on another JVM. */
  static final String OTHER_JAVA = "Java ";

  /** What a row on which no peer finishes counts as, if the peers were given that long. */
  private static final double UNFINISHED_MILLIS = 100_000;

  Outcome ours() {
    return Objects.requireNonNull(outcomes.get(OURS));
  }

  /** Returns how many times faster than the best peer we are, if any peer ran. */
  OptionalDouble ratio() {
    OptionalDouble best =
        peers().stream().filter(Outcome::isFinished).mapToDouble(Outcome::millis).min();
    if (best.isEmpty() && isLowerBound()) {
      best = OptionalDouble.of(Math.min(UNFINISHED_MILLIS, limitMillis));
    }
    return best.stream().map(millis -> millis / ours().millis()).findFirst();
  }

  /** Returns whether no peer finished, so that the ratio rests on the time limit. */
  boolean isLowerBound() {
    return peers().stream().noneMatch(Outcome::isFinished)
        && peers().stream().anyMatch(peer -> peer.status() == Outcome.Status.STOPPED);
  }

  boolean agrees(Outcome other) {
    return !other.isFinished() || other.size() == ours().size();
  }

  /** Returns whether nothing failed and every size equals ours. */
  boolean isSound() {
    return outcomes.values().stream()
        .allMatch(outcome -> outcome.status() != Outcome.Status.FAILED && agrees(outcome));
  }

  private List<Outcome> peers() {
    return Peer.NAMES.stream().filter(outcomes::containsKey).map(outcomes::get).toList();
  }
}
