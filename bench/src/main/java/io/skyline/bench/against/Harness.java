package io.skyline.bench.against;

import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.Table;
import io.skyline.bench.data.MemoryTable;
import io.skyline.bench.data.Points;
import io.skyline.bench.measure.EngineBuilders;
import io.skyline.bench.measure.Times;
import io.skyline.bench.measure.Timing;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The main class of a fork. It runs on the libraries of either checkout, so it may use only their
 * public API.
 *
 * <p>It reads orders, one a line. {@code load DIMS FILE} takes raw doubles, column after column,
 * and warms up on them. {@code turn} runs the query for a moment. {@code first DIMS FILE} runs it
 * once with no warm-up. Each order is answered with the skyline's size, and the last two also with
 * a time.
 */
final class Harness {
  /** Starts an answer, since a JVM's flags can make it print other lines. */
  static final String ANSWER = "answer ";

  static final String LOAD = "load ";
  static final String FIRST = "first ";
  static final String TURN = "turn";

  private static final double FIRST_WARM_UP_SECONDS = 3;
  private static final double WARM_UP_SECONDS = 0.5;

  /**
   * Long enough to refill the caches after the other fork, and too short for the machine to drift.
   */
  private static final double TURN_SECONDS = 0.06;

  private final BufferedReader orders;
  private final PrintStream answers;

  Harness(Reader orders, PrintStream answers) {
    this.orders = new BufferedReader(orders);
    this.answers = answers;
  }

  public static void main(String[] args) throws IOException {
    new Harness(new InputStreamReader(System.in, StandardCharsets.UTF_8), System.out).serve();
  }

  /** Answers every order. */
  void serve() throws IOException {
    double warmUp = FIRST_WARM_UP_SECONDS;
    for (String order = orders.readLine(); order != null; warmUp = WARM_UP_SECONDS) {
      String[] words = order.split(" ", 3);
      Points points = read(Path.of(words[2]), Integer.parseInt(words[1]));
      try (MemoryTable table = points.inNativeMemory()) {
        if (order.startsWith(FIRST)) {
          runOnce(table, points.minimiseAll());
          order = orders.readLine();
        } else {
          order = takeTurns(table, points.minimiseAll(), warmUp);
        }
      }
    }
  }

  /** Building the engine counts, so that work cannot hide there. */
  private void runOnce(Table table, Query query) {
    Engine.Builder builder = EngineBuilders.standard();
    long start = System.nanoTime();
    try (Engine engine = builder.build()) {
      engine.run(table, query);
      answer(engine, Timing.millisSince(start));
    }
  }

  /** Returns the first order that is not a turn, or null at the end. */
  private @Nullable String takeTurns(Table table, Query query, double warmUp) throws IOException {
    try (Engine engine = EngineBuilders.standard().build()) {
      Runnable task = () -> engine.run(table, query);
      Timing.warmUp(warmUp, task);
      answers.println(ANSWER + engine.stats().resultSize());
      String order = orders.readLine();
      for (; TURN.equals(order); order = orders.readLine()) {
        answer(engine, Times.of(Timing.runFor(TURN_SECONDS, task)).median());
      }
      return order;
    }
  }

  private void answer(Engine engine, double millis) {
    answers.println(ANSWER + engine.stats().resultSize() + " " + millis);
  }

  /** Writes what {@code load} takes. Parsing text in every fork would take longer than timing. */
  static void write(Points points, Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(points.rows() * Double.BYTES);
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int column = 0; column < points.dims(); column++) {
        bytes.asDoubleBuffer().put(points.column(column));
        out.write(bytes.array());
      }
    }
  }

  static Points read(Path file, int dims) throws IOException {
    double[][] columns = new double[dims][(int) (Files.size(file) / Double.BYTES / dims)];
    try (InputStream in = Files.newInputStream(file)) {
      for (double[] column : columns) {
        ByteBuffer.wrap(in.readNBytes(column.length * Double.BYTES)).asDoubleBuffer().get(column);
      }
    }
    return new Points(columns);
  }
}
