package io.skyline.internal.sdi;

import io.skyline.internal.key.Context;
import io.skyline.internal.scan.CandidateOrder;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sort.Pairs;
import java.util.ArrayList;
import java.util.List;

/** Candidates with a fully sorted index in every dimension. A tuple is a position. */
final class SortedCandidates implements IndexedTuples {
  private final Context context;
  private final CandidateOrder order;
  private final List<Pairs> indexes = new ArrayList<>();
  private Candidates candidates;

  SortedCandidates(Context context) {
    this.context = context;
    order = new CandidateOrder(context);
    candidates = new Candidates(context.workspace());
  }

  void index(Candidates candidates) {
    this.candidates = candidates;
    for (int dim = 0; dim < candidates.dims(); dim++) {
      if (dim == indexes.size()) {
        indexes.add(context.newIndex());
      }
      order.index(candidates, dim, indexes.get(dim));
    }
  }

  @Override
  public int dims() {
    return candidates.dims();
  }

  @Override
  public long size() {
    return candidates.size();
  }

  @Override
  public long tuple(int dim, long offset) {
    return indexes.get(dim).id(offset);
  }

  @Override
  public long key(int dim, long offset) {
    return indexes.get(dim).key(offset);
  }

  @Override
  public long distinctValues(int dim) {
    return countBlocks(dim, size());
  }

  @Override
  public boolean read(long tuple, long[] keys) {
    candidates.read(tuple, keys, 1);
    return true;
  }
}
