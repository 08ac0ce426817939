package io.skyline.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Engine;
import io.skyline.LiveSkyline;
import io.skyline.ObjectQuery;
import io.skyline.Query;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class BareJvmTest {
  @Test
  void coreNeedsNoFlagPrintsNothingAndStartsNoThread() throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Service.class.getName());
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    Process process = builder.redirectErrorStream(true).start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  /** Uses each entry point, on enough rows for threads to pay, and throws if anything is amiss. */
  static final class Service {
    private Service() {}

    public static void main(String[] args) {
      ThreadMXBean threads = ManagementFactory.getThreadMXBean();
      long started = threads.getTotalStartedThreadCount();
      double[][] rows = Arrival.UNIFORM.rows(200_000, Input.DIMS, 1);
      Query query = Queries.minimizing(Input.DIMS);
      LiveSkyline live = new LiveSkyline(query);
      for (double[] row : rows) {
        live.offer(0, row);
      }
      ObjectQuery<double[]> objects = new ObjectQuery<>();
      for (int dimension = 0; dimension < Input.DIMS; dimension++) {
        int column = dimension;
        objects = objects.min(row -> row[column]);
      }
      try (Engine engine = Engine.create()) {
        long size =
            engine.run(new Input.Tables().arrays().wrapRows(rows, rows.length), query).size();
        if (size != live.size() || size != objects.select(List.of(rows)).size()) {
          throw new AssertionError("The skylines differ.");
        }
      }
      if (threads.getTotalStartedThreadCount() != started) {
        throw new AssertionError("A thread was started.");
      }
    }
  }
}
