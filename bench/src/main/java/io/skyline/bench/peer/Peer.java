package io.skyline.bench.peer;

import io.skyline.bench.host.Launch;
import io.skyline.bench.host.Machine;
import io.skyline.bench.host.Project;
import io.skyline.bench.measure.Times;
import io.skyline.bench.measure.Timing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Another skyline program: its name, how to start it and how to read what it prints. */
public final class Peer {
  public static final String HYBRID = "Hybrid";
  public static final String BSKYTREE = "BSkyTree";
  public static final String MOOCORE = "moocore";
  public static final String SDI_BENCH = "sdi-bench";
  public static final String BUZDALOV = "Buzdalov";

  /** The names, in the order of the table's columns. */
  public static final List<String> NAMES = List.of(HYBRID, BSKYTREE, MOOCORE, SDI_BENCH, BUZDALOV);

  private final String name;
  private final Supplier<Transcript> transcripts;
  private final BiFunction<PeerInput, Integer, List<String>> command;

  private Peer(
      String name,
      Supplier<Transcript> transcripts,
      BiFunction<PeerInput, Integer, List<String>> command) {
    this.name = name;
    this.transcripts = transcripts;
    this.command = command;
  }

  /**
   * Returns one of SkyBench's algorithms. Each gets a process of its own, because SkyBench prints
   * the size only when all have finished, and so stopping the second would lose the first's.
   */
  public static Peer skyBench(String name, String program, int threads) {
    return new Peer(
        name,
        Transcript::ofSkyBench,
        (input, runs) -> {
          // Into a pipe, C would hold back the line that says that loading is over.
          List<String> words = new ArrayList<>(List.of("stdbuf", "-oL"));
          words.addAll(skyBenchCommand(name, program, threads, input, runs));
          return words;
        });
  }

  /** Returns a program that takes {@code FILE ROWS DIMS RUNS} and prints a plain transcript. */
  public static Peer plain(String name, String program, String... firstArguments) {
    return new Peer(
        name,
        Transcript::plain,
        (input, runs) -> {
          List<String> words = new ArrayList<>(List.of(programFor(program, input.dims())));
          words.addAll(List.of(firstArguments));
          words.add(input.file().toString());
          List.of(input.rows(), input.dims(), runs).forEach(number -> words.add(number.toString()));
          return words;
        });
  }

  /** Returns Buzdalov's library, in a JVM of its own so that it can be stopped. */
  public static Peer buzdalov() {
    return plain(BUZDALOV, Project.file("bench/run").toString(), "buzdalov");
  }

  /** Returns the command that makes SkyBench run one algorithm so many times. */
  private static List<String> skyBenchCommand(
      String name, String program, int threads, PeerInput input, int runs) {
    String algorithm = name.equals(HYBRID) ? "hybrid" : "bskytree";
    return List.of(
        programFor(program, input.dims()),
        "-f",
        input.file().toString(),
        "-t",
        String.valueOf(threads),
        "-s",
        String.join(" ", Collections.nCopies(runs, algorithm)),
        "-v");
  }

  /** Times SkyBench's Hybrid from its start to its exit. */
  public static Attempt wholeSkyBench(String program, PeerInput input, int runs) {
    List<String> command = skyBenchCommand(HYBRID, program, Machine.cores(), input, 1);
    Transcript transcript = Transcript.ofSkyBench();
    Times times =
        Timing.repeat(
            runs, () -> Launch.output(command, Map.of()).lines().forEach(transcript::accept));
    Attempt reported = transcript.attempt(0, runs);
    return new Attempt(reported.status(), times, reported.size());
  }

  /** Fills in the {@code {d}} of a program that is compiled for one number of columns. */
  public static String programFor(String pattern, int dims) {
    return pattern.replace("{d}", String.valueOf(dims));
  }

  public String name() {
    return name;
  }

  Transcript newTranscript() {
    return transcripts.get();
  }

  List<String> command(PeerInput input, int runs) {
    return command.apply(input, runs);
  }
}
