package io.skyline.internal.prefilter;

import io.skyline.internal.key.Binding;
import io.skyline.internal.key.CellTest;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.parallel.PerWorker;
import io.skyline.internal.work.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The one killer that every row meets. It tests raw cells, at nearly the speed of memory. */
final class Pivot {
  private final Binding binding;
  private final List<CellTest> tests = new ArrayList<>();
  private final PerWorker<long[]> marks;
  private boolean isOn;

  Pivot(Context context) {
    binding = context.binding();
    marks = new PerWorker<>(context.workers(), () -> new long[KeyBatch.SCAN_ROWS]);
  }

  /** Makes it the row of keys at {@code keys[at]}. */
  void set(long[] keys, int at) {
    for (int dim = 0; dim < binding.dims(); dim++) {
      if (dim == tests.size()) {
        tests.add(new CellTest());
      }
      tests.get(dim).aimAt(binding.dimension(dim), keys[at + dim]);
    }
    isOn = true;
  }

  void turnOff() {
    isOn = false;
  }

  /** Unpicks the rows that it covers, and leaves the keys of the others packed. */
  void sift(int worker, KeyBatch batch) {
    if (isOn) {
      long[] better = marks.get(worker);
      Arrays.fill(better, 0, batch.size(), 0);
      for (int dim = 0; dim < batch.dims(); dim++) {
        tests.get(dim).mark(batch.keys(dim), batch.size(), better);
      }
      batch.keepPicks(
          batch.picked() == batch.size()
              ? listMarked(better, batch.size(), batch.picks())
              : keepMarked(better, batch.picked(), batch.picks()));
    }
    batch.packKeys();
    binding.finishKeys(batch, batch.picked());
  }

  private static int listMarked(long[] marks, int size, int[] picks) {
    int kept = 0;
    for (int place = 0; place < size; place++) {
      picks[kept] = place;
      kept += (int) (marks[place] >>> 63);
    }
    return kept;
  }

  private static int keepMarked(long[] marks, int picked, int[] picks) {
    int kept = 0;
    for (int k = 0; k < picked; k++) {
      int place = picks[k];
      picks[kept] = place;
      kept += (int) (marks[place] >>> 63);
    }
    return kept;
  }
}
