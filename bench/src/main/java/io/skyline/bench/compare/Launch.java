package io.skyline.bench.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.bench.BenchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The standard output of a process that succeeded, and the time from its start to its exit. */
record Launch(String output, double millis) {
  /** Runs a command with these additions to the environment. */
  static Launch of(List<String> command, Map<String, String> environment)
      throws IOException, InterruptedException {
    Path errors = Files.createTempFile("skyline-bench", ".err");
    try {
      ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
      builder.environment().putAll(environment);
      long start = System.nanoTime();
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      int status = process.waitFor();
      double millis = (System.nanoTime() - start) / 1e6;
      if (status != 0) {
        throw new BenchException(
            "%s exited with %d:%n%s"
                .formatted(
                    String.join(" ", command),
                    status,
                    new String(Files.readAllBytes(errors), UTF_8).strip()));
      }
      return new Launch(output.strip(), millis);
    } finally {
      Files.deleteIfExists(errors);
    }
  }

  /** Returns the last line, since flags in {@code JAVA_OPTS} can make a JVM print before it. */
  String lastLine() {
    return output.substring(output.lastIndexOf('\n') + 1);
  }
}
