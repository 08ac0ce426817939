package io.skyline.spark.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.internal.key.Keys;
import io.skyline.internal.scan.Pruners;
import io.skyline.internal.scan.RowSieve;
import io.skyline.spark.internal.point.ExactOrder;
import io.skyline.spark.internal.point.Group;
import io.skyline.spark.internal.point.KeyLayout;
import io.skyline.spark.internal.point.Point;
import io.skyline.spark.internal.point.PointSet;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GroupPrunersTest {
  private static final int ROWS = 4000;
  private static final KeyLayout LAYOUT = new KeyLayout(0, 0, 1, 0, 0, 0);

  enum Values {
    UNIFORM(random -> key(random.nextDouble())),
    BOTH_SIGNS(random -> key(random.nextGaussian())),
    HEAVY_TAIL(random -> (long) (1000 / Math.pow(random.nextDouble(), 5))),
    WHOLE_RANGE(Random::nextLong),
    TIES(random -> random.nextInt(9)),
    EXTREMES(
        random -> random.nextInt(5) + (random.nextBoolean() ? Long.MIN_VALUE : Long.MAX_VALUE - 4));

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    private final ToLongFunction<Random> draw;

    Values(ToLongFunction<Random> draw) {
      this.draw = draw;
    }

    private static long key(double value) {
      return Keys.ofDouble(Double.doubleToRawLongBits(value));
    }
  }

  @ParameterizedTest
  @EnumSource
  void dropMostDominatedPointsAndNoOthers(Values values) {
    Random random = new Random(values.name().hashCode());
    assertThat(countDropped(draw(ROWS, values, random), draw(ROWS, values, random)))
        .isGreaterThan(ROWS * 3 / 4);
  }

  /** So few pruners get no tile. */
  @ParameterizedTest
  @EnumSource
  void aSmallGroupDropsOnlyDominatedPoints(Values values) {
    Random random = new Random(values.name().hashCode());
    assertThat(countDropped(draw(200, values, random), draw(ROWS, values, random)))
        .isGreaterThan(ROWS / 4);
  }

  /** Checks the sampled points too, since a pruner must not drop the point that it came from. */
  private static int countDropped(PointSet sample, PointSet rows) {
    Pruners pruners = GroupPruners.learntFrom(sample).of(Group.ALL);
    RowSieve sieve = new RowSieve(LAYOUT.criteria());
    Point point = new Point(LAYOUT);
    Point other = new Point(LAYOUT);
    sample.forEach(rows::add);
    int dropped = 0;
    for (int row = 0; row < rows.size(); row++) {
      if (sieve.drops(pruners, rows.get(row, point).words())) {
        assertThat(
                IntStream.range(0, sample.size())
                    .anyMatch(
                        index -> ExactOrder.dominates(LAYOUT, sample.get(index, other), point)))
            .isTrue();
        dropped += row < ROWS ? 1 : 0;
      }
    }
    return dropped;
  }

  private static PointSet draw(int count, Values values, Random random) {
    PointSet points = new PointSet(LAYOUT);
    Point point = new Point(LAYOUT);
    long[] words = point.words();
    while (points.size() < count) {
      Arrays.setAll(words, word -> values.draw.applyAsLong(random));
      words[LAYOUT.fineStart(2)] =
          KeyLayout.BEST_FINE_WORD + (words[2] == Keys.WORST ? 0 : random.nextInt(3));
      points.add(point);
    }
    return points;
  }
}
