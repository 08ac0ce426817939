package io.skyline.bench.formats;

import io.skyline.SkylineException;
import io.skyline.bench.host.Launch;
import io.skyline.bench.host.Machine;
import io.skyline.bench.host.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The whole {@code skyline query} command, started as a user starts it. */
final class QueryProcess {
  private static final long POLL_MILLIS = 5;

  private final List<String> command = new ArrayList<>();

  QueryProcess(Path input, List<String> options) {
    command.addAll(List.of(Project.file("skyline").toString(), "query", input.toString()));
    command.addAll(options);
  }

  /** Returns the printed rows. */
  String run() {
    return Launch.output(command, Map.of());
  }

  String ids() {
    return Launch.output(
        Stream.concat(command.stream(), Stream.of("--print", "ids")).toList(), Map.of());
  }

  /** Runs it once more, and returns the peak resident bytes that Linux last reported for it. */
  long peakResident() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    long peak = 0;
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, Machine.peakResidentBytes(process.pid()).orElse(0L));
    }
    if (process.exitValue() != 0) {
      throw new SkylineException(String.join(" ", command) + " failed.");
    }
    return peak;
  }
}
