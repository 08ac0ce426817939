package io.skyline.internal.search;

import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sort.Words;
import java.util.Arrays;

/**
 * Tries the tree's cuts on a sample. The number of cells that reach a row grows steeply with the
 * dimension of the space that the rows really fill, which may be far below their number of
 * criteria.
 */
final class TreeTrial {
  private static final int SAMPLES = 1024;
  private static final int CELL_ROWS = 24;

  private final KeyBatch sample = new KeyBatch();
  private final CutTree cuts = new CutTree();
  private final long[] cell = new long[SAMPLES];
  private final long[] marks = new long[SAMPLES];

  /** Returns the mean number of cells whose best corner covers a row. Its own is one of them. */
  double reach(Candidates candidates) {
    int count = (int) Math.min(SAMPLES, candidates.size());
    long[] positions = sample.idsToFill(candidates.dims(), count);
    for (int i = 0; i < count; i++) {
      positions[i] = Words.sampleOffset(i, count, candidates.size());
    }
    candidates.gather(count, sample);
    cuts.build(sample, CELL_ROWS, 0);
    long covered = 0;
    for (int index = 0; index < cuts.cells(); index++) {
      covered += countCovered(index == 0 ? 0 : cuts.cellEnd(index - 1), cuts.cellEnd(index), count);
    }
    return (double) covered / count;
  }

  private int countCovered(int from, int to, int count) {
    Arrays.fill(marks, 0, count, 0);
    for (int dim = 0; dim < sample.dims(); dim++) {
      Leaves.copyPicked(sample.keys(dim), sample.picks(), from, to - from, cell);
      LeafWalker.markBelow(sample.keys(dim), Words.least(cell, to - from), count, marks);
    }
    int covered = count;
    for (int i = 0; i < count; i++) {
      covered -= (int) (marks[i] >>> 63);
    }
    return covered;
  }
}
