package io.skyline.internal.index;

import io.skyline.internal.memory.Buffer;
import io.skyline.internal.memory.Workspace;
import io.skyline.internal.parallel.Workers;

/** Sorts an engine's indexes, with one scratch area for all of them. */
public final class IndexSorter {
  private final RadixSort sort;
  private final Buffer scratch;

  public IndexSorter(Workspace workspace, Workers workers) {
    sort = new RadixSort(workers);
    scratch = workspace.newBuffer();
  }

  /** Sorts by key. Entries with equal keys keep their order. */
  public void sort(DimensionalIndex index) {
    sort(index, 0, index.size());
  }

  /** Sorts a range by key. Entries with equal keys keep their order. */
  public void sort(DimensionalIndex index, long from, long to) {
    sort.sort(index.entries(), from, to, scratch.reserve(RadixSort.scratchWords(to - from)));
  }
}
