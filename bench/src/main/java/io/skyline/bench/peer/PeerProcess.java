package io.skyline.bench.peer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.bench.BenchException;
import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** One start of a peer. Its limit counts only the time that it spends computing. */
public final class PeerProcess {
  /** A peer that takes this long to load its input, or to exit, has hung. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Process process;
  private final Transcript transcript;

  /** The peer's lines, then one empty element at their end. */
  private final BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();

  private PeerProcess(Process process, Transcript transcript) {
    this.process = process;
    this.transcript = transcript;
  }

  /** Returns the median of the runs, unless one of them computes for longer than the limit. */
  public static Outcome run(Peer peer, Input input, int runs, Duration limit)
      throws InterruptedException {
    List<String> command = peer.command(input, runs);
    PeerProcess started = new PeerProcess(start(command), peer.dialect().newTranscript());
    try {
      Outcome outcome = started.follow(runs, limit);
      if (outcome.status() == Outcome.Status.FAILED) {
        System.err.printf(
            "%s gave no result. Its last line: %s%n",
            String.join(" ", command), started.transcript.lastLine());
      }
      return outcome;
    } finally {
      started.stop();
    }
  }

  private static Process start(List<String> command) {
    try {
      return new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new BenchException(String.valueOf(e.getMessage()), e);
    }
  }

  private Outcome follow(int runs, Duration limit) throws InterruptedException {
    Thread reader = new Thread(this::readLines, "skyline-bench-peer");
    reader.setDaemon(true);
    reader.start();
    long phaseStart = System.nanoTime();
    while (true) {
      boolean computing = transcript.isComputing(runs);
      long left = (computing ? limit : PATIENCE).toNanos() - (System.nanoTime() - phaseStart);
      Optional<String> line = lines.poll(left, TimeUnit.NANOSECONDS);
      if (line == null) {
        return computing ? Outcome.stopped(limit.toNanos() / 1e6) : Outcome.FAILED;
      }
      if (line.isEmpty()) {
        boolean exited = process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        return exited && process.exitValue() == 0 ? transcript.outcome(runs) : Outcome.FAILED;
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
