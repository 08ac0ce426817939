package io.skyline.spark.internal.scan;

import io.skyline.spark.internal.point.Group;
import io.skyline.spark.internal.point.Point;
import io.skyline.spark.internal.point.PointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Chooses, for each group of a sample, the points that would dominate the most if the criteria were
 * independent. It goes by ranks, so the scale of a column makes no difference.
 */
final class StrongPoints {
  /** A group earns one pruner for this many sampled points, which bounds the broadcast. */
  private static final int POINTS_PER_PRUNER = 16;

  private static final int MOST_CONTENDERS = 2048;
  private static final int RANK_KEYS = 256;

  private final PointSet sample;
  private final int[] members;

  private StrongPoints(PointSet sample, List<Integer> members) {
    this.sample = sample;
    this.members = members.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns the chosen points group by group, strongest first. */
  static PointSet of(PointSet sample) {
    Map<Group, List<Integer>> groups = new HashMap<>();
    for (int index = 0; index < sample.size(); index++) {
      groups.computeIfAbsent(sample.group(index), group -> new ArrayList<>()).add(index);
    }
    PointSet chosen = new PointSet(sample.layout());
    for (List<Integer> members : groups.values()) {
      if (members.size() >= POINTS_PER_PRUNER) {
        new StrongPoints(sample, members).addTo(chosen);
      }
    }
    return chosen;
  }

  private void addTo(PointSet chosen) {
    int first = chosen.size();
    int most = Math.min(Sieve.MOST_PRUNERS, members.length / POINTS_PER_PRUNER);
    Point point = new Point(sample.layout());
    for (int contender : contenders()) {
      if (chosen.size() - first < most && !isCovered(sample.get(contender, point), chosen, first)) {
        chosen.add(point);
      }
    }
  }

  private static boolean isCovered(Point point, PointSet chosen, int first) {
    return IntStream.range(first, chosen.size())
        .anyMatch(
            index ->
                chosen.layout().covers(chosen.words(), chosen.offset(index), point.words(), 0));
  }

  private int[] contenders() {
    double[] volumes = new double[members.length];
    Arrays.fill(volumes, 1);
    for (int criterion = 0; criterion < sample.layout().criteria(); criterion++) {
      multiplyByShares(criterion, volumes);
    }
    double[] ascending = volumes.clone();
    Arrays.sort(ascending);
    double least = ascending[Math.max(0, ascending.length - MOST_CONTENDERS)];
    return IntStream.range(0, members.length)
        .filter(member -> volumes[member] >= least)
        .boxed()
        .sorted(Comparator.comparingDouble(member -> -volumes[member]))
        .limit(MOST_CONTENDERS)
        .mapToInt(member -> members[member])
        .toArray();
  }

  /** Multiplies each volume by about the share of the group that is no better on a criterion. */
  private void multiplyByShares(int criterion, double[] volumes) {
    long[] keys = new long[Math.min(RANK_KEYS, members.length)];
    Arrays.setAll(keys, key -> sample.word(members[key * members.length / keys.length], criterion));
    Scale scale = new Scale(keys);
    for (int member = 0; member < members.length; member++) {
      int bin = scale.binOf(sample.word(members[member], criterion));
      volumes[member] *= 1 - (double) bin / scale.bins();
    }
  }
}
