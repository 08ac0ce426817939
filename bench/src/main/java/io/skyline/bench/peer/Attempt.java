package io.skyline.bench.peer;

import io.skyline.bench.measure.Times;

/**
 * How one program did on one input.
 *
 * @param times its runs, or how long it had computed when it was stopped
 * @param size its skyline size, if it finished
 */
public record Attempt(Status status, Times times, long size) {
  /** How an attempt ended. */
  public enum Status {
    FINISHED,
    STOPPED,
    FAILED
  }

  public static final Attempt FAILED = new Attempt(Status.FAILED, Times.of(0), 0);

  public static Attempt finished(Times times, long size) {
    return new Attempt(Status.FINISHED, times, size);
  }

  public static Attempt stopped(double millis) {
    return new Attempt(Status.STOPPED, Times.of(millis), 0);
  }

  public boolean isFinished() {
    return status == Status.FINISHED;
  }

  /** Returns the median time, or the time at which it was stopped. */
  public double millis() {
    return times.median();
  }
}
