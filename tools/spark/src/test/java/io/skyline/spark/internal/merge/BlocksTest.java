package io.skyline.spark.internal.merge;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.spark.internal.point.ExactOrder;
import io.skyline.spark.internal.point.Group;
import io.skyline.spark.internal.point.KeyLayout;
import io.skyline.spark.internal.point.Point;
import io.skyline.spark.internal.point.PointSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BlocksTest {
  @Test
  void everyDominatorReachesTheBlockOfItsVictim() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      KeyLayout layout = new KeyLayout(random.ints(1 + seed % 4, 0, 3).toArray());
      int groups = 1 + seed % 3;
      int values = 2 + seed % 5;
      BlockTree tree = Blocks.of(draw(random, layout, 200, groups, values), 2 + seed).tree();
      PointSet points = draw(random, layout, 150, groups + 1, values + 1);
      points.forEach(point -> assertReachesItsVictims(tree, point, points));
    }
  }

  private static void assertReachesItsVictims(BlockTree tree, Point point, PointSet victims) {
    BitSet missed = new BitSet();
    victims.forEach(
        victim -> {
          if (victim.group().equals(point.group())
              && ExactOrder.dominates(victims.layout(), point, victim)) {
            missed.set(tree.blockOf(victim));
          }
        });
    tree.forEachReachable(point, missed::clear);
    assertThat(missed.stream()).isEmpty();
  }

  @Test
  void largeGroupAmongTinyOnesIsCutLikeThem() {
    Random random = new Random(1);
    KeyLayout layout = new KeyLayout(0, 0, 0);
    PointSet points = draw(random, layout, 3000, 1, 1000);
    draw(random, layout, 1000, 250, 1000).forEach(points::add);

    Blocks blocks = Blocks.of(points, 16);

    int[] sizes = new int[blocks.count()];
    points.forEach(point -> sizes[blocks.tree().blockOf(point)]++);
    assertThat(blocks.count()).isBetween(16, 20);
    assertThat(Arrays.stream(sizes).max().orElseThrow()).isLessThanOrEqualTo(4000 / 16 * 5 / 4);
  }

  private static PointSet draw(Random random, KeyLayout layout, int count, int groups, int values) {
    PointSet points = new PointSet(layout);
    Point point = new Point(layout);
    for (int drawn = 0; drawn < count; drawn++) {
      Arrays.setAll(point.words(), word -> random.nextInt(values));
      point.setGroup(Group.ALL.orOther(new byte[] {(byte) random.nextInt(groups)}, 0, 1));
      points.add(point);
    }
    return points;
  }
}
