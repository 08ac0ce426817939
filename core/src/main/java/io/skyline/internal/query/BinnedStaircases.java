package io.skyline.internal.query;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.Keys;
import io.skyline.internal.runtime.Workspace;
import java.util.Arrays;

/**
 * The layers of a sweep in three dimensions. A layer covers a point (step, height) if one of its
 * own is no worse in both, and then so does every earlier layer.
 *
 * <p>Steps are cut into bins. A table gives, for each layer and bin, the lowest height in the bins
 * before it. The table alone shows most layers to cover a point or not to. Only where the point's
 * own bin holds a low enough height is that bin's small staircase searched. With one layer of the
 * points (1, 9), (4, 7) and (6, 2), and bins that start at 0, 3 and 6:
 *
 * <pre>
 *   bin                     0     1   2   end
 *   lowest height before    none  9   7   2
 * </pre>
 *
 * <p>The point (5, 9) is covered, since 9 is no higher. The point (5, 6) is not, since even 7 is
 * higher. The point (5, 8) needs the staircase of bin 1.
 *
 * <p>The table has room only for the first layers. Each further one is a single staircase.
 */
final class BinnedStaircases {
  private final Workspace workspace;
  private final Staircases staircases;
  private final int mostBinnedLayers;

  /** One row of {@code bins + 1} heights for each binned layer. */
  private long[] lowestBefore = new long[0];

  /**
   * By binned layer: its first bin that has a point. The table cannot show that, since it holds the
   * worst key both for a point of that height and for no point at all.
   */
  private final int[] firstBins;

  private int bins;
  private int binnedLayers;
  private long layers;

  BinnedStaircases(Context context) {
    workspace = context.workspace();
    staircases = new Staircases(workspace);
    mostBinnedLayers = context.tuning().mostBinnedLayers;
    firstBins = new int[mostBinnedLayers];
  }

  /** Bins only save time, and each takes a word in every binned layer. */
  boolean hasRoomFor(int bins, long points) {
    return workspace.hasAmpleRoom(bins * Math.min(points, mostBinnedLayers));
  }

  void reset(int bins) {
    this.bins = bins;
    binnedLayers = 0;
    layers = 0;
    staircases.clear();
  }

  /** Makes room for this many more points. */
  void reserve(int points) {
    staircases.reserve(points);
  }

  /**
   * Adds a point to the first layer that does not cover it, and returns that layer, from 0. Bins
   * must never fall as steps rise.
   */
  long add(long step, int bin, long height) {
    long layer = firstNotCovering(step, bin, height);
    if (layer == layers) {
      openLayer();
    }
    staircases.add(staircaseOf(layer, bin), step, height);
    if (layer < binnedLayers) {
      firstBins[(int) layer] = Math.min(firstBins[(int) layer], bin);
      long[] table = lowestBefore;
      int end = ((int) layer + 1) * (bins + 1);
      for (int at = end - bins + bin; at < end && table[at] > height; at++) {
        table[at] = height;
      }
    }
    return layer;
  }

  /**
   * Two binary searches of the table run side by side. One counts the layers that surely cover the
   * point, by the bins before its own. The other includes its bin, and counts those that perhaps
   * do. Only the layers between the two counts need their staircases.
   */
  private long firstNotCovering(long step, int bin, long height) {
    long[] table = lowestBefore;
    int stride = bins + 1;
    // The worst key also stands for no height at all, so it proves nothing.
    long provenBy = Math.min(height, Keys.WORST - 1);
    int surely = 0;
    int perhaps = 0;
    for (int left = binnedLayers; left > 0; left >>>= 1) {
      int half = left - (left >>> 1);
      int moreSurely = surely + half;
      int morePerhaps = perhaps + half;
      surely = table[(moreSurely - 1) * stride + bin] <= provenBy ? moreSurely : surely;
      perhaps = table[(morePerhaps - 1) * stride + bin + 1] <= height ? morePerhaps : perhaps;
    }
    long low = surely;
    long high = perhaps < binnedLayers ? perhaps : layers;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (covers(middle, step, bin, height)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Decides for a layer where the table could not. */
  private boolean covers(long layer, long step, int bin, long height) {
    return (height == Keys.WORST && layer < binnedLayers && firstBins[(int) layer] < bin)
        || staircases.covers(staircaseOf(layer, bin), step, height);
  }

  private long staircaseOf(long layer, int bin) {
    return layer < binnedLayers ? layer * bins + bin : layer + (long) binnedLayers * (bins - 1);
  }

  private void openLayer() {
    if (layers++ >= mostBinnedLayers) {
      staircases.open(1);
      return;
    }
    staircases.open(bins);
    firstBins[binnedLayers] = bins;
    int end = ++binnedLayers * (bins + 1);
    if (lowestBefore.length < end) {
      lowestBefore = Arrays.copyOf(lowestBefore, Math.min(2 * end, mostBinnedLayers * (bins + 1)));
    }
    Arrays.fill(lowestBefore, end - bins - 1, end, Keys.WORST);
  }
}
