package io.skyline.bench.against;

import io.skyline.SkylineException;
import io.skyline.bench.host.Launch;
import io.skyline.bench.host.Project;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A JVM that runs this checkout's {@link Harness} on the libraries of some checkout. */
final class Fork implements AutoCloseable {
  private final Path checkout;
  private final Process process;
  private final BufferedReader answers;
  private final PrintStream orders;

  Fork(Path checkout) throws IOException {
    String libraries = Files.readString(checkout.resolve("bench/target/classpath")).strip();
    String classPath = Project.file("bench/target/classes") + File.pathSeparator + libraries;
    List<String> command = Launch.java();
    command.addAll(List.of("-cp", classPath, Harness.class.getName()));
    this.checkout = checkout;
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    answers = process.inputReader(StandardCharsets.UTF_8);
    orders = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8);
  }

  /** The size of the skyline that a checkout found, and its time. */
  record Run(Path checkout, long size, double millis) {
    /** Returns the time, and fails unless the skyline has this size. */
    double millisFor(String name, long expectedSize) {
      if (size != expectedSize) {
        throw new SkylineException(
            "%s found %d rows in %s, not %d.".formatted(checkout, size, name, expectedSize));
      }
      return millis;
    }
  }

  /** Starts a JVM for one query on an input. */
  static Run firstQuery(Path checkout, Path file, int dims) throws IOException {
    try (Fork fork = new Fork(checkout)) {
      return fork.timed(Harness.FIRST + dims + " " + file);
    }
  }

  /** Loads an input and warms up on it. Returns the size of its skyline. */
  long load(Path file, int dims) throws IOException {
    return Long.parseLong(ask(Harness.LOAD + dims + " " + file)[0]);
  }

  /** Returns the median time of one turn, and fails unless the skyline has this size. */
  double turn(String name, long size) throws IOException {
    return timed(Harness.TURN).millisFor(name, size);
  }

  private Run timed(String order) throws IOException {
    String[] answer = ask(order);
    return new Run(checkout, Long.parseLong(answer[0]), Double.parseDouble(answer[1]));
  }

  private String[] ask(String order) throws IOException {
    orders.println(order);
    for (String line = answers.readLine(); line != null; line = answers.readLine()) {
      if (line.startsWith(Harness.ANSWER)) {
        return line.substring(Harness.ANSWER.length()).split(" ", -1);
      }
    }
    throw new SkylineException("The JVM that measures " + checkout + " has failed.");
  }

  @Override
  public void close() {
    orders.close();
    process.onExit().join();
  }
}
