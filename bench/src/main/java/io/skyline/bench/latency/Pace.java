package io.skyline.bench.latency;

import io.skyline.SkylineException;
import picocli.CommandLine.Option;

/** As a picocli mixin, lets a run be made longer and steadier, or shorter. */
final class Pace {
  @Option(names = "--scale", description = "Multiply every duration by this. Default: 1.")
  double scale = 1;

  long nanos(double seconds) {
    return (long) (seconds(seconds) * 1e9);
  }

  double seconds(double seconds) {
    if (!(scale > 0)) {
      throw new SkylineException("--scale must be above 0, not " + scale + ".");
    }
    return seconds * scale;
  }
}
