package io.skyline.bench.measure;

import picocli.CommandLine.Option;

/** The options that time a series of inputs in one JVM. */
public final class TimingOptions {
  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "For each input; the first gets 1.5 more. Default: ${DEFAULT-VALUE}.")
  double warmUp = 0.5;

  @Option(names = "--runs", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int runs = 3;

  private boolean cold = true;

  /** Returns the timing of the next input. */
  public Timing next() {
    Timing timing = new Timing(warmUp + (cold ? Timing.COLD_WARM_UP_SECONDS : 0), runs);
    cold = false;
    return timing;
  }
}
