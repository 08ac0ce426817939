package io.skyline.spark.internal.scan;

import io.skyline.spark.internal.point.Group;
import io.skyline.spark.internal.point.Point;
import io.skyline.spark.internal.point.PointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Chooses, for each group of a sample, the few points that together dominate the most of it. */
final class StrongPoints {
  /** A row that survives is tested against them all, so more would cost more than they save. */
  private static final int MOST_PER_GROUP = 64;

  private static final int MOST_CONTENDERS = 512;
  private static final int MOST_TRIALS = 4096;
  private static final int LEAST_GAIN = 2;

  private final PointSet sample;
  private final List<Integer> members;

  /** Evenly spaced points of the group, to try the contenders on. */
  private final int[] trials;

  private StrongPoints(PointSet sample, List<Integer> members) {
    this.sample = sample;
    this.members = members;
    this.trials = new int[Math.min(MOST_TRIALS, members.size())];
    Arrays.setAll(trials, trial -> members.get(trial * members.size() / trials.length));
  }

  /** Returns the chosen points; within a group, the one that dominates the most comes first. */
  static PointSet of(PointSet sample) {
    Map<Group, List<Integer>> groups = new HashMap<>();
    for (int index = 0; index < sample.size(); index++) {
      groups.computeIfAbsent(sample.group(index), group -> new ArrayList<>()).add(index);
    }
    PointSet chosen = new PointSet(sample.layout());
    for (List<Integer> members : groups.values()) {
      if (members.size() > LEAST_GAIN) {
        new StrongPoints(sample, members).addTo(chosen);
      }
    }
    return chosen;
  }

  /** Greedy set cover: each pick is the point that dominates the most trials still standing. */
  private void addTo(PointSet chosen) {
    int[] contenders = contenders();
    BitSet[] victims = Arrays.stream(contenders).mapToObj(this::victims).toArray(BitSet[]::new);
    Point point = new Point(sample.layout());
    for (int pick = 0; pick < MOST_PER_GROUP; pick++) {
      int best = largest(victims);
      BitSet fallen = (BitSet) victims[best].clone();
      if (fallen.cardinality() < LEAST_GAIN) {
        return;
      }
      chosen.add(sample.get(contenders[best], point));
      for (BitSet standing : victims) {
        standing.andNot(fallen);
      }
    }
  }

  /** Returns the points that would dominate the most if the criteria were independent. */
  private int[] contenders() {
    double[] volumes = new double[members.size()];
    for (int criterion = 0; criterion < sample.layout().criteria(); criterion++) {
      addLogShares(criterion, volumes);
    }
    return IntStream.range(0, members.size())
        .boxed()
        .sorted(Comparator.comparingDouble(member -> -volumes[member]))
        .limit(MOST_CONTENDERS)
        .mapToInt(members::get)
        .toArray();
  }

  private void addLogShares(int criterion, double[] volumes) {
    long[] keys =
        Arrays.stream(trials).mapToLong(index -> sample.word(index, criterion)).sorted().toArray();
    for (int member = 0; member < volumes.length; member++) {
      int found = Arrays.binarySearch(keys, sample.word(members.get(member), criterion));
      int better = found < 0 ? -found - 1 : found;
      volumes[member] += Math.log1p(keys.length - better);
    }
  }

  private BitSet victims(int contender) {
    long[] words = sample.words();
    BitSet victims = new BitSet(trials.length);
    for (int trial = 0; trial < trials.length; trial++) {
      if (sample
          .layout()
          .dominates(words, sample.offset(contender), words, sample.offset(trials[trial]))) {
        victims.set(trial);
      }
    }
    return victims;
  }

  private static int largest(BitSet[] sets) {
    int best = 0;
    int bestSize = -1;
    for (int index = 0; index < sets.length; index++) {
      int size = sets[index].cardinality();
      if (size > bestSize) {
        best = index;
        bestSize = size;
      }
    }
    return best;
  }
}
