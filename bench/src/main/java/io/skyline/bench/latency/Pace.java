package io.skyline.bench.latency;

import io.skyline.bench.BenchException;
import picocli.CommandLine.Option;

/** As a picocli mixin, lets a run be made longer and steadier, or shorter. */
final class Pace {
  @Option(names = "--scale", description = "Multiply every duration by this. Default: 1.")
  double scale = 1;

  long nanos(double seconds) {
    if (!(scale > 0)) {
      throw new BenchException("--scale must be above 0, not " + scale + ".");
    }
    return (long) (seconds * scale * 1e9);
  }
}
