package io.skyline.bench.peer;

import java.util.Arrays;
import java.util.function.IntFunction;
import ru.ifmo.nds.ENS;
import ru.ifmo.nds.JensenFortinBuzdalov;
import ru.ifmo.nds.NonDominatedSorting;
import ru.ifmo.nds.NonDominatedSortingFactory;

/**
 * Buzdalov's non-dominated sorting library, set up for one input so that a timed call does nothing
 * but sort. No one algorithm of it is the fastest everywhere, so a benchmark picks the {@link
 * Method} for its input.
 */
public final class Buzdalov implements AutoCloseable {
  /** The points in a leaf of the library's k-d trees, as in its own benchmarks. */
  private static final int LEAF_POINTS = 8;

  private final double[][] points;
  private final int[] ranks;
  private final NonDominatedSorting sorting;

  /** The algorithms of the library that are the fastest on some input. */
  public enum Method {
    JFB_NDT(
        threads ->
            JensenFortinBuzdalov.getRedBlackTreeSweepHybridNDTImplementation(LEAF_POINTS, threads)),
    JFB_ENS(JensenFortinBuzdalov::getRedBlackTreeSweepHybridENSImplementation),
    VEB_NDT(threads -> JensenFortinBuzdalov.getVanEmdeBoasHybridNDTImplementation(LEAF_POINTS)),
    VEB_ENS(threads -> JensenFortinBuzdalov.getVanEmdeBoasHybridENSImplementation()),
    ENS_NDT(threads -> ENS.getENS_NDT(LEAF_POINTS)),
    ENS_NDT_ONE_TREE(threads -> ENS.getENS_NDT_OneTree(LEAF_POINTS)),
    ENS_BS(threads -> ENS.getENS_BS());

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final IntFunction<NonDominatedSortingFactory> factory;

    Method(IntFunction<NonDominatedSortingFactory> factory) {
      this.factory = factory;
    }

    /**
     * Returns the best for the first front of a large input, judged from a sample of it. Divide and
     * conquer wins, except on one huge front with few enough columns for a k-d tree to prune well.
     */
    public static Method forFirstFront(double[][] sample) {
      int dims = sample[0].length;
      try (Buzdalov sorter = new Buzdalov(JFB_NDT, sample, 1)) {
        return dims > 3 && dims <= 8 && sorter.firstFront() == sample.length ? ENS_NDT : JFB_NDT;
      }
    }
  }

  /** Takes one array per row, all minimised. Only the JFB methods use more than one thread. */
  public Buzdalov(Method method, double[][] points, int threads) {
    this.points = points;
    ranks = new int[points.length];
    sorting = method.factory.apply(threads).getInstance(points.length, points[0].length);
  }

  /** Finds the first front alone, and returns its size. */
  public long firstFront() {
    sorting.sort(points, ranks, 0);
    long size = 0;
    for (int rank : ranks) {
      size += rank == 0 ? 1 : 0;
    }
    return size;
  }

  /** Ranks every row, and returns the number of layers. */
  public long allLayers() {
    sorting.sort(points, ranks);
    return Arrays.stream(ranks).max().orElse(-1) + 1L;
  }

  /** Returns a row's layer, from 1, as the last call of {@link #allLayers} found it. */
  public long layerOf(int row) {
    return ranks[row] + 1L;
  }

  @Override
  public void close() {
    sorting.close();
  }
}
