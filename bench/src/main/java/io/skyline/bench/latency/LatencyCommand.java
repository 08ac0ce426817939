package io.skyline.bench.latency;

import io.skyline.SkylineException;
import io.skyline.bench.report.Figures;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Times one size of request. Its last line is for scripts: three numbers. */
@Command(
    name = "latency",
    description =
        "Time small anti-correlated queries on one thread. The last line has our median"
            + " microseconds, the best peer's, and our bytes allocated per query.")
public final class LatencyCommand implements Runnable {
  @Parameters(index = "0", paramLabel = "ROWS")
  int rows;

  @Parameters(index = "1", paramLabel = "DIMS")
  int dims;

  @Mixin Pace pace = new Pace();

  @Override
  public void run() {
    if (rows < 1 || dims < 1) {
      throw new SkylineException("ROWS and DIMS must be at least 1.");
    }
    Duel duel = Duel.run(Requests.antiCorrelated(rows, dims), pace);
    System.err.printf(
        "%s the speed of %s. Our median microseconds, the peer's, our bytes per query:%n",
        Figures.ratio(duel.speedUp()), duel.peer());
    System.out.printf(
        Locale.ROOT,
        "%.2f %.2f %d%n",
        duel.micros(),
        duel.peerMicros(),
        (long) Math.ceil(duel.bytes()));
  }
}
