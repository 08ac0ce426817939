package io.skyline.bench.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.Column;
import io.skyline.SkylineException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkloadTest {
  @TempDir Path folder;

  /** Published figures and cached files both depend on these never changing. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "INDEP 0.1104469,0.6533816,0.2731939",
        "CORR 0.2304589,0.1679839,0.3146930",
        "ANTI 0.9120323,0.1124248,0.4175211",
        "TIES 0.5000000,0.0859375,0.3203125",
        "SIMPLEX 0.0782503,0.7084023,0.2133473",
        "SPHERE 0.5698003,0.4478103,0.5336604",
        "NEAR 0.5752764,0.4521140,0.5387892",
        "CURVE 0.4342613,0.2171306,0.5657386",
        "CLUSTERS 0.4010176,0.8397139,0.1342581",
        "LEVELS 0.2500000,0.1875000,0.2500000",
        "DRIFT 0.1900174,0.1493361,0.1779654"
      })
  void fileHoldsTheFixedRowsExactly(Shape shape, String lastLine) throws IOException {
    Points points = new Workload(shape, 1000, 3).generate();
    Path file = folder.resolve("points.csv");
    PointsFile.write(points, file);

    assertThat(Files.readAllLines(file)).hasSize(1000).last().isEqualTo(lastLine);
    assertThat(PointsFile.read(file).toRows()).isDeepEqualTo(points.toRows());
  }

  @ParameterizedTest
  @CsvSource({
    "anti-8, ANTI, 1000000, 8",
    "ties-15, TIES, 500000, 15",
    "ties-15-1m, TIES, 1000000, 15",
    "indep-4-100k, INDEP, 100000, 4",
    "corr-2-1234, CORR, 1234, 2"
  })
  void namesGoBothWays(String name, Shape shape, int rows, int dims) {
    assertThat(Workload.named(name)).isEqualTo(new Workload(shape, rows, dims));
    assertThat(new Workload(shape, rows, dims).name()).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"anti", "anti-0", "normal-4", "anti-4-0", "anti-4-9999m"})
  void refusesOtherNames(String name) {
    assertThatThrownBy(() -> Workload.named(name))
        .isInstanceOf(SkylineException.class)
        .hasMessageContaining(name);
  }

  @Test
  void readsTrailingCommasAndBlankLines() throws IOException {
    Path file = Files.writeString(folder.resolve("points.csv"), "1,-2.5,\r\n\r\n3e2,4,\r\n");

    assertThat(PointsFile.read(file).toRows()).isDeepEqualTo(new double[][] {{1, -2.5}, {300, 4}});
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "3,4,5", "3,x", "3,"})
  void namesTheBadLine(String line) throws IOException {
    Path file = Files.writeString(folder.resolve("points.csv"), "1,2\n" + line + "\n");

    assertThatThrownBy(() -> PointsFile.read(file)).hasMessageContaining("line 2: expected 2");
  }

  @Test
  void nativeTableHoldsTheSameValues() {
    Points points = new Workload(Shape.ANTI, 20_000, 3).generate();
    try (MemoryTable table = points.inNativeMemory()) {
      Column column = table.column("c3");
      long[] cells = new long[points.rows()];
      column.read(0, cells, cells.length);

      for (int row = 0; row < cells.length; row++) {
        assertThat(Double.longBitsToDouble(cells[row])).isEqualTo(points.column(2)[row]);
        assertThat(column.cell(row)).isEqualTo(cells[row]);
      }
    }
  }
}
