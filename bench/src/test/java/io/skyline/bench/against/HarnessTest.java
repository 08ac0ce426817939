package io.skyline.bench.against;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.bench.data.Points;
import io.skyline.bench.data.Workload;
import java.io.IOException;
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
}
