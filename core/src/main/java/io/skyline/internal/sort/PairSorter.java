package io.skyline.internal.sort;

import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Workers;
import io.skyline.internal.runtime.Workspace;

/** Sorts an engine's indexes, with one scratch area for all of them. */
public final class PairSorter {
  private final RadixSort sort;
  private final Buffer scratch;

  public PairSorter(Workspace workspace, Workers workers) {
    sort = new RadixSort(workers);
    scratch = workspace.newBuffer();
  }

  /** Sorts by key. Entries with equal keys keep their order. */
  public void sort(Pairs index) {
    sort(index, 0, index.size());
  }

  /** Sorts a range by key. Entries with equal keys keep their order. */
  public void sort(Pairs index, long from, long to) {
    sort.sort(index.entries(), from, to, scratch.reserve(RadixSort.scratchWords(to - from)));
  }
}
