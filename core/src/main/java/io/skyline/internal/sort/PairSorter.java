package io.skyline.internal.sort;

import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Workers;
import io.skyline.internal.runtime.Workspace;

/** Sorts an engine's lists of pairs, with one scratch area for all of them. */
public final class PairSorter {
  private final RadixSort sort;
  private final Buffer scratch;

  public PairSorter(Workspace workspace, Workers workers) {
    sort = new RadixSort(workers);
    scratch = workspace.newBuffer();
  }

  /** Sorts by key. Pairs with equal keys keep their order. */
  public void sort(Pairs pairs) {
    sort(pairs, 0, pairs.size());
  }

  /** Sorts a range by key. Pairs with equal keys keep their order. */
  public void sort(Pairs pairs, long from, long to) {
    sort.sort(pairs.entries(), from, to, scratch.reserve(RadixSort.scratchWords(to - from)));
  }
}
