package io.skyline.internal.sdi;

import io.skyline.internal.key.Context;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sort.SortedKeys;
import java.util.ArrayList;
import java.util.List;

/** Candidates with a fully sorted index in every dimension. A tuple is a position. */
final class SortedCandidates implements IndexedTuples {
  private final Context context;
  private final List<DimensionalIndex> indexes = new ArrayList<>();
  private Candidates candidates;

  SortedCandidates(Context context) {
    this.context = context;
    candidates = new Candidates(context.workspace());
  }

  void build(Candidates candidates) {
    this.candidates = candidates;
    for (int dim = 0; dim < candidates.dims(); dim++) {
      if (dim == indexes.size()) {
        indexes.add(new DimensionalIndex(context));
      }
      indexes.get(dim).build(candidates, dim);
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
    return indexes.get(dim).position(offset);
  }

  @Override
  public SortedKeys index(int dim) {
    return indexes.get(dim);
  }

  @Override
  public long distinctValues(int dim) {
    return index(dim).countDistinct(size());
  }

  @Override
  public long key(int dim, long offset) {
    return indexes.get(dim).key(offset);
  }

  @Override
  public boolean read(int dim, long offset, long[] keys) {
    candidates.read(tuple(dim, offset), keys, 1);
    return true;
  }
}
