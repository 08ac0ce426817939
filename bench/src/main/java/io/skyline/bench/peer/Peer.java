package io.skyline.bench.peer;

import io.skyline.bench.Project;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;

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
  private final Dialect dialect;
  private final BiFunction<Input, Integer, List<String>> command;

  private Peer(String name, Dialect dialect, BiFunction<Input, Integer, List<String>> command) {
    this.name = name;
    this.dialect = dialect;
    this.command = command;
  }

  /**
   * Returns one of SkyBench's algorithms. Each gets a process of its own, because SkyBench prints
   * the size only when all have finished, and so stopping the second would lose the first's.
   */
  public static Peer skyBench(String name, String program, int threads) {
    return new Peer(
        name,
        Dialect.SKYBENCH,
        (input, runs) -> {
          // Into a pipe, C would hold back the line that says that loading is over.
          List<String> words = new ArrayList<>(List.of("stdbuf", "-oL"));
          words.addAll(skyBenchCommand(name, program, threads, input, runs));
          return words;
        });
  }

  /** Returns a program that takes {@code FILE ROWS DIMS RUNS} and speaks the plain dialect. */
  public static Peer plain(String name, String program, String... firstArguments) {
    return new Peer(
        name,
        Dialect.PLAIN,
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
  public static List<String> skyBenchCommand(
      String name, String program, int threads, Input input, int runs) {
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

  /** Reads the size from the whole output of one SkyBench run. */
  public static Outcome readSkyBench(String output) {
    Transcript transcript = Dialect.SKYBENCH.newTranscript();
    output.lines().forEach(transcript::accept);
    return transcript.outcome(1);
  }

  /** Fills in the {@code {d}} of a program that is compiled for one number of columns. */
  public static String programFor(String pattern, int dims) {
    return pattern.replace("{d}", String.valueOf(dims));
  }

  public String name() {
    return name;
  }

  Dialect dialect() {
    return dialect;
  }

  List<String> command(Input input, int runs) {
    return command.apply(input, runs);
  }
}
