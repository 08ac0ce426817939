package io.skyline.bench.compare;

import io.skyline.bench.measure.Times;
import io.skyline.bench.peer.Attempt;
import io.skyline.bench.peer.Peer;
import io.skyline.bench.report.Figures;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * Everything measured on one input, within one run.
 *
 * @param workingBytes the peak of Skyline's working memory, which leaves out the table
 * @param attempts by the name of a peer or of one of our own ways to run
 */
record Standings(long workingBytes, Map<String, Attempt> attempts) {
  static final String OURS = "Skyline";
  static final String PLAIN_KERNEL = "Plain kernel";
  static final String WHOLE_COMMAND = "Whole command";
  static final String PEER_COMMAND = "SkyBench's whole command";

  /** Starts the name of an attempt on another JVM. */
  static final String OTHER_JAVA = "Java ";

  Attempt ours() {
    return get(OURS);
  }

  Attempt get(String name) {
    return Objects.requireNonNull(attempts.get(name));
  }

  /**
   * Returns the peer with the least time, finished or not. One that was stopped might have finished
   * a moment later, so no ratio may count more time than it had. An unsound row has no leader.
   */
  Optional<String> leader() {
    return Peer.NAMES.stream()
        .filter(name -> isSound() && attempts.containsKey(name))
        .min(
            Comparator.comparingDouble((String name) -> get(name).millis())
                .thenComparing(name -> !get(name).isFinished()));
  }

  /** Returns the leader's time over ours, which is a lower bound if the leader was stopped. */
  Optional<Double> ratio() {
    return leader().map(name -> get(name).millis() / ours().millis());
  }

  String shownRatio() {
    String bound = leader().filter(name -> !get(name).isFinished()).isPresent() ? "≥ " : "";
    return ratio().map(ratio -> bound + Figures.ratio(ratio)).orElse(Figures.NONE);
  }

  /** Shows the median of an attempt, and what went wrong with it. */
  String cell(String name) {
    return cell(name, times -> Figures.rounded(times.median()));
  }

  String cell(String name, Function<Times, String> form) {
    Attempt attempt = attempts.get(name);
    if (attempt == null) {
      return Figures.NONE;
    }
    String otherSize = agrees(attempt) ? "" : " **(" + Figures.count(attempt.size()) + " rows)**";
    return switch (attempt.status()) {
      case FAILED -> "**failed**";
      case STOPPED -> "> " + Figures.rounded(attempt.millis());
      case FINISHED -> form.apply(attempt.times()) + otherSize;
    };
  }

  /**
   * Returns whether nothing failed and our size stands. A peer may report another if a second peer
   * confirms ours. Its time still counts, and its cell shows its size.
   */
  boolean isSound() {
    boolean isConfirmed =
        Peer.NAMES.stream()
            .filter(attempts::containsKey)
            .map(this::get)
            .anyMatch(peer -> peer.isFinished() && agrees(peer));
    return attempts.entrySet().stream()
        .allMatch(
            each ->
                each.getValue().status() != Attempt.Status.FAILED
                    && (agrees(each.getValue())
                        || (isConfirmed && Peer.NAMES.contains(each.getKey()))));
  }

  private boolean agrees(Attempt other) {
    return !other.isFinished() || other.size() == ours().size();
  }
}
