package io.skyline.embedding;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.Engine;
import io.skyline.Kernel;
import io.skyline.Pareto;
import io.skyline.ParetoRanker;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParetoTest {
  private static final double[][] ROWS = {{1, 5}, {4, 4}, {2, 2}, {5, 1}, {2, 2}, {NaN, 9}};

  @Test
  void oneCallForEachResult() {
    double[] flat = Arrays.stream(ROWS).flatMapToDouble(Arrays::stream).toArray();
    assertThat(Pareto.mask(ROWS))
        .containsExactly(true, false, true, true, true, false)
        .isEqualTo(Pareto.mask(flat, 2));
    assertThat(Pareto.ranks(ROWS))
        .containsExactly(0, 1, 0, 0, 0, 2)
        .isEqualTo(Pareto.ranks(flat, 2));
    assertThat(Pareto.crowding(ROWS))
        .containsExactly(POSITIVE_INFINITY, 0, 2, POSITIVE_INFINITY, 2, 0)
        .isEqualTo(Pareto.crowding(flat, 2));
    assertThat(Pareto.crowding(new double[0][])).isEmpty();
    assertThat(Pareto.mask(new double[0], 3)).isEmpty();
  }

  @Test
  void aRankerMaximizesAndWritesOnlyItsRows() {
    ParetoRanker ranker = new ParetoRanker(Engine.create(), true, false);
    int[] ranks = {9, 9, 9, 9, 9};
    boolean[] mask = {true, true, true, true, true};
    assertThat(ranker.ranks(ROWS, 4, ranks)).isEqualTo(3);
    assertThat(ranker.mask(ROWS, 4, mask)).isOne();
    assertThat(ranks).containsExactly(2, 1, 1, 0, 9);
    assertThat(mask).containsExactly(false, false, false, true, true);
  }

  @Test
  void refusesAMatrixOfAnotherShape() {
    assertThatThrownBy(() -> Pareto.ranks(new double[][] {{1, 2}, {1, 2, 3}}))
        .hasMessage("Row 1 has 3 values, not 2.");
    assertThatThrownBy(() -> Pareto.ranks(new double[5], 2))
        .hasMessage("5 values do not make whole rows of 2 columns.");
    assertThatThrownBy(() -> Pareto.mask(new double[3][0])).hasMessageContaining("from 1 to 1024");
    assertThatThrownBy(() -> new ParetoRanker(2).ranks(ROWS, 6, new int[5]))
        .hasMessage("The array for the ranks has 5 elements, but there are 6 rows.");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void aWarmRankerAllocatesNothing(int dims) {
    double[][] rows = Arrival.TIES.rows(3000, dims, 1);
    double[] flat = Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    ParetoRanker ranker =
        new ParetoRanker(Engine.builder().kernel(Kernel.PLAIN).build(), new boolean[dims]);
    boolean[] mask = new boolean[rows.length];
    int[] ranks = new int[rows.length];
    double[] distances = new double[rows.length];
    Allocations.assertNoneWithin(
        Allocations.FEW_ROUNDS,
        () -> {
          for (int count = 30; count <= rows.length; count *= 10) {
            ranker.mask(rows, count, mask);
            ranker.ranks(flat, count, ranks);
            ranker.crowding(rows, count, ranks, distances);
          }
        });
    assertThat(distances).isEqualTo(Pareto.crowding(flat, dims));
  }
}
