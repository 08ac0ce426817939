package io.skyline.spark.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.internal.key.Keys;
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

class SieveTest {
  private static final int ROWS = 4000;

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
  void prunesMostDominatedPointsAndNoOthers(Values values) {
    Random random = new Random(values.name().hashCode());
    KeyLayout layout = new KeyLayout(0, 0, 1, 0, 0, 0);
    PointSet strong = StrongPoints.of(draw(layout, values, random));
    Sieve sieve = new Pruners(strong).of(Group.ALL);
    PointSet rows = draw(layout, values, random);
    strong.forEach(rows::add);

    int pruned = 0;
    Point point = new Point(layout);
    for (int row = 0; row < rows.size(); row++) {
      if (sieve.prunes(rows.get(row, point))) {
        assertThat(isDominated(point, strong)).isTrue();
        pruned++;
      }
    }
    assertThat(pruned).isGreaterThan(ROWS * 3 / 4);
  }

  private static boolean isDominated(Point point, PointSet by) {
    return IntStream.range(0, by.size())
        .anyMatch(index -> by.layout().dominates(by.words(), by.offset(index), point.words(), 0));
  }

  private static PointSet draw(KeyLayout layout, Values values, Random random) {
    PointSet points = new PointSet(layout);
    Point point = new Point(layout);
    while (points.size() < ROWS) {
      Arrays.setAll(point.words(), word -> values.draw.applyAsLong(random));
      points.add(point);
    }
    return points;
  }
}
