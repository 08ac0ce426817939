package io.skyline.bench.against;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.bench.data.Points;
import io.skyline.bench.data.Workload;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarnessTest {
  @Test
  void aForkLoadsExactlyTheWorkload(@TempDir Path folder) throws IOException {
    Points points = Workload.named("anti-3-1000").generate();
    Harness.write(points, folder.resolve("rows"));

    assertThat(Harness.read(folder.resolve("rows"), 3).toRows()).isDeepEqualTo(points.toRows());
  }

  @Test
  void aFirstQueryIsAnsweredWithItsSizeAndTime(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("three rows");
    Harness.write(new Points(new double[][] {{1, 2, 3}, {2, 1, 3}}), file);
    ByteArrayOutputStream answers = new ByteArrayOutputStream();

    new Harness(
            new StringReader(Harness.FIRST + "2 " + file), new PrintStream(answers, true, UTF_8))
        .serve();

    assertThat(answers.toString(UTF_8).strip()).matches("answer 2 [0-9.E-]+");
  }
}
