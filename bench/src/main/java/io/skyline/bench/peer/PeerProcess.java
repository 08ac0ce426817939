package io.skyline.bench.peer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.SkylineException;
import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** One start of a peer. Its limit counts only the time that it spends computing. */
final class PeerProcess {
  /** A peer that takes this long to load its input, or to exit, has hung. */
  static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Process process;
  private final Transcript transcript;

  /** The peer's lines, then one empty element at their end. */
  private final BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();

  private PeerProcess(Process process, Transcript transcript) {
    this.process = process;
    this.transcript = transcript;
  }

  /** Times the runs after the warm-ups, unless any one computes for longer than the limit. */
  static Attempt run(Peer peer, PeerInput input, int warmUps, int runs, Duration limit)
      throws InterruptedException {
    List<String> command = peer.command(input, warmUps + runs);
    PeerProcess started = new PeerProcess(start(command), peer.newTranscript());
    try {
      Attempt attempt = started.follow(warmUps, runs, limit);
      if (attempt.status() == Attempt.Status.FAILED) {
        System.err.printf(
            "%s gave no result. Its last line: %s%n",
            String.join(" ", command), started.transcript.lastLine());
      }
      return attempt;
    } finally {
      started.stop();
    }
  }

  private static Process start(List<String> command) {
    try {
      return new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new SkylineException(String.valueOf(e.getMessage()), e);
    }
  }

  private Attempt follow(int warmUps, int runs, Duration limit) throws InterruptedException {
    Thread reader = new Thread(this::readLines, "skyline-bench-peer");
    reader.setDaemon(true);
    reader.start();
    long phaseStart = System.nanoTime();
    while (true) {
      boolean computing = transcript.isComputing(warmUps + runs);
      long left = (computing ? limit : PATIENCE).toNanos() - (System.nanoTime() - phaseStart);
      Optional<String> line = lines.poll(left, TimeUnit.NANOSECONDS);
      if (line == null) {
        return computing ? Attempt.stopped(limit.toNanos() / 1e6) : Attempt.FAILED;
      }
      if (line.isEmpty()) {
        boolean exited = process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        return exited && process.exitValue() == 0
            ? transcript.attempt(warmUps, runs)
            : Attempt.FAILED;
      }
      if (transcript.accept(line.get())) {
        phaseStart = System.nanoTime();
      }
    }
  }

  private void readLines() {
    try (BufferedReader output = process.inputReader(UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        lines.add(Optional.of(line));
      }
    } catch (IOException stopped) {
      // Stopping the peer closes its output, and nobody waits for the rest.
    } finally {
      lines.add(Optional.empty());
    }
  }

  /** Waits for the end, so that the next program has the machine to itself. */
  private void stop() throws InterruptedException {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    process.waitFor();
  }
}
