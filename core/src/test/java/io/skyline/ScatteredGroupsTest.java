package io.skyline;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Points.Shape;
import io.skyline.internal.sort.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Groups in a table that is large enough to be dealt into parts, with the usual tuning. */
class ScatteredGroupsTest {
  private static final int ROWS = 100_000;

  private final Points points = Points.asDoubles(Points.of(Shape.RATINGS, ROWS, 3, 4).levels);
  private final long[] labels = new SplittableRandom(4).longs(ROWS, 1, 6000).toArray();

  /** One group is too large for a part, another for a batch, and the keys of two collide. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void largeAndCollidingGroupsAreSearchedAfterTheOthers(boolean distinct) {
    Arrays.setAll(labels, row -> row % 5 == 0 ? -1 : row % 31 == 0 ? -2 : labels[row]);
    long colliding = Words.mix(1) ^ Words.mix(2);
    long[] subLabels = Arrays.stream(labels).map(label -> label == 2 ? colliding : 0).toArray();
    points.builder().longs("group", labels).longs("sub", subLabels);
    Map<Long, Long> expected = new HashMap<>();
    for (int[] members : Oracle.groups(Oracle.all(points.levels), row -> labels[row])) {
      int[] rows = distinct ? Oracle.distinct(points.levels, members) : members;
      expected.putAll(Oracle.skyband(points.levels, rows, 1));
    }
    Query grouped = points.query().by("group", "sub");
    Query query = distinct ? grouped.distinct() : grouped;

    try (Engine alone = Engine.builder().build();
        Engine parallel = Engine.builder().parallel(Engines.POOL, 3).build()) {
      Engines.assertSame(Oracle.stream(alone, points.table(), query), expected);
      Engines.assertSame(Oracle.read(parallel.run(points.table(), query)), expected);
    }
  }

  @Test
  void smallScatteredGroupsAreCopied() {
    assertThat(statsOfGroups(Long.MAX_VALUE).phases()).containsKey("load");
  }

  @Test
  void groupsThatLieTogetherAreReadInPlace() {
    Arrays.sort(labels);
    assertThat(statsOfGroups(Long.MAX_VALUE).phases()).doesNotContainKey("load");
  }

  @Test
  void groupsThatAreJustTooLargeAreNotCopied() {
    Arrays.setAll(labels, row -> labels[row] % 45);
    assertThat(statsOfGroups(Long.MAX_VALUE).peakBytes()).isLessThan(48L * ROWS);
  }

  @Test
  void progressIsReportedInEachPhase() {
    points.builder().longs("group", labels);
    Map<String, Long> lastDone = new HashMap<>();
    try (Engine engine =
        Engine.builder().progress((phase, done, total) -> lastDone.put(phase, done)).build()) {
      engine.run(points.table(), points.query().by("group"));
    }
    assertThat(lastDone).containsOnlyKeys("group", "load", "search");
    assertThat(lastDone.values()).containsOnly((long) ROWS);
  }

  @Test
  void aTightMemoryLimitForbidsTheCopy() {
    assertThat(statsOfGroups(8_000_000).phases()).doesNotContainKey("load");
  }

  private Stats statsOfGroups(long memoryLimit) {
    points.builder().longs("group", labels);
    try (Engine engine = Engine.builder().memoryLimit(memoryLimit).build()) {
      engine.run(points.table(), points.query().by("group"));
      return engine.stats();
    }
  }
}
