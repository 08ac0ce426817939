package io.skyline.bench.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.bench.peer.Buzdalov;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class VariantsTest {
  private final Points plain = new Workload(Shape.ANTI, 600, 4).generate();

  @Test
  void monotoneMapsOrdersAndConstantsKeepTheSkyline() {
    List<Points> variants =
        List.of(
            Variants.heavyTailed(plain),
            Variants.bestFirst(plain),
            Variants.worstFirst(plain),
            Variants.shuffled(plain),
            Variants.withConstantColumn(plain));

    assertThat(variants).map(VariantsTest::skylineSize).containsOnly(skylineSize(plain));
    assertThat(variants).noneMatch(each -> Arrays.deepEquals(each.toRows(), plain.toRows()));
    assertThat(Variants.heavyTailed(plain).column(3)).containsOnlyOnce(1e300);
  }

  @Test
  void sortedRowsNeverFollowOrNeverPrecedeTheirDominators() {
    double[][] best = Variants.bestFirst(plain).toRows();
    double[][] worst = Variants.worstFirst(plain).toRows();

    for (int later = 0; later < best.length; later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        assertThat(beats(best[later], best[earlier]) || beats(worst[earlier], worst[later]))
            .isFalse();
      }
    }
  }

  @Test
  void tiedVariantsHaveTheirLevels() {
    assertThat(Variants.onLevels(plain, 3).column(1)).containsOnly(0, 1, 2);
    assertThat(Variants.allEqual(plain).column(1)).containsOnly(0);
    assertThat(Variants.withTwoValuedColumn(plain).column(4)).containsOnly(0, 1);
  }

  @ParameterizedTest
  @EnumSource
  void buzdalovFindsTheFrontAndTheLayers(Buzdalov.Method method) {
    Points tied = Variants.onLevels(plain, 8);
    try (Buzdalov ties = new Buzdalov(method, tied.toRows(), 2);
        Buzdalov chain = new Buzdalov(method, Variants.chain(50, 5).toRows(), 2);
        Buzdalov front = new Buzdalov(method, Variants.front(50).toRows(), 2)) {
      assertThat(ties.firstFront()).isEqualTo(skylineSize(tied));
      assertThat(chain.allLayers()).isEqualTo(50);
      assertThat(chain.layerOf(7)).isEqualTo(8);
      assertThat(front.allLayers()).isEqualTo(1);
    }
  }

  private static long skylineSize(Points points) {
    double[][] rows = points.toRows();
    return Arrays.stream(rows)
        .filter(row -> Arrays.stream(rows).noneMatch(other -> beats(other, row)))
        .count();
  }

  private static boolean beats(double[] first, double[] second) {
    return !Arrays.equals(first, second)
        && IntStream.range(0, first.length).allMatch(column -> first[column] <= second[column]);
  }
}
