package example;

import io.skyline.Pareto;
import io.skyline.ParetoRanker;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The selection step of NSGA-II, on Schaffer's problem: minimize x² and (x - 2)². */
final class Selection {
  private static final int POOL = 8;

  // begin selection
  private final ParetoRanker ranker = new ParetoRanker(2);
  private final int[] ranks = new int[POOL];
  private final double[] distances = new double[POOL];

  /** Returns the better half of parents and children: low ranks first, then the least crowded. */
  List<Integer> survivors(double[][] objectives) {
    ranker.crowding(objectives, POOL, ranks, distances);
    return IntStream.range(0, POOL)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(row -> ranks[row])
                .thenComparingDouble(row -> -distances[row]))
        .limit(POOL / 2)
        .toList();
  }

  // end selection

  static void run() {
    // begin matrix
    double[][] costs = {{1, 4}, {2, 2}, {3, 3}, {4, 1}};
    boolean[] onFront = Pareto.mask(costs); // true, true, false, true
    int[] layers = Pareto.ranks(costs); // 0, 0, 1, 0
    double[] room = Pareto.crowding(costs); // Infinity, 2, 0, Infinity
    // end matrix
    Expect.equal(Arrays.toString(onFront), "[true, true, false, true]");
    Expect.equal(Arrays.toString(layers), "[0, 0, 1, 0]");
    Expect.equal(Arrays.toString(room), "[Infinity, 2.0, 0.0, Infinity]");

    double[][] pool =
        Arrays.stream(new double[] {-1, 0, 0.1, 0.2, 1, 1.9, 2, 3})
            .mapToObj(x -> new double[] {x * x, (x - 2) * (x - 2)})
            .toArray(double[][]::new);
    Expect.equal(new Selection().survivors(pool), List.of(1, 6, 4, 5));
  }
}
