package io.skyline.bench.dynamic;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.SkylineException;
import io.skyline.bench.data.Workload;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;

/**
 * One run of the {@code rss-count} program of sdi-rss: how many arrivals it timed once its window
 * was full, their mean time, and the size of its last front. The mean that the program prints is
 * not used, because it includes the filling of the window.
 */
record WindowPeer(int arrivals, double micros, long frontSize) {
  private static final int SECONDS = 2;
  private static final int SIZE = 3;
  private static final int EXPIRED = 4;

  static WindowPeer run(Path program, Workload stream, int window) throws InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(
                program.toString(),
                String.valueOf(stream.dims()),
                String.valueOf(window),
                stream.file().toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    try {
      Process process = command.start();
      try (BufferedReader lines = process.inputReader(UTF_8)) {
        WindowPeer result = read(lines);
        if (process.waitFor() != 0 || result.arrivals == 0) {
          throw new SkylineException(program + " gave no result.");
        }
        return result;
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException | NumberFormatException e) {
      throw new SkylineException("Cannot run " + program + ": " + e.getMessage(), e);
    }
  }

  /** A line has the row, a sign, the seconds, the front's size and the rows expired so far. */
  static WindowPeer read(BufferedReader lines) throws IOException {
    int arrivals = 0;
    double seconds = 0;
    long size = 0;
    for (String line; (line = lines.readLine()) != null; ) {
      String[] words = line.split(" ", -1);
      if (!line.startsWith("#") && words.length == EXPIRED + 1 && !words[EXPIRED].equals("0")) {
        arrivals++;
        seconds += Double.parseDouble(words[SECONDS]);
        size = Long.parseLong(words[SIZE]);
      }
    }
    return new WindowPeer(arrivals, 1e6 * seconds / arrivals, size);
  }
}
