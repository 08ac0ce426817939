package io.skyline.bench.peer;

/**
 * How one program did on one input.
 *
 * @param millis its time, or how long it had computed when it was stopped
 * @param size its skyline size, if it finished
 */
public record Outcome(Status status, double millis, long size) {
  /** How a run ended. */
  public enum Status {
    FINISHED,
    STOPPED,
    FAILED
  }

  public static final Outcome FAILED = new Outcome(Status.FAILED, 0, 0);

  public static Outcome finished(double millis, long size) {
    return new Outcome(Status.FINISHED, millis, size);
  }

  public static Outcome stopped(double millis) {
    return new Outcome(Status.STOPPED, millis, 0);
  }

  public boolean isFinished() {
    return status == Status.FINISHED;
  }
}
