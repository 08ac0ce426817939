package io.skyline.internal.scan;

import io.skyline.internal.key.Binding;
import io.skyline.internal.key.CellTest;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.PerWorker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The one pruner that every row meets. It tests raw cells, at nearly the speed of memory. */
final class Pivot {
  /** Above this yield, a branch that skips four dropped rows at once is predicted well. */
  private static final double FEW_LEFT_SHARE = 0.98;

  private final Binding binding;
  private final List<CellTest> tests = new ArrayList<>();
  private final PerWorker<long[]> marks;
  private boolean isOn;
  private boolean leavesFew;

  Pivot(Context context) {
    binding = context.binding();
    marks = new PerWorker<>(context.workers(), () -> new long[KeyBatch.SIFT_ROWS]);
  }

  /**
   * Makes it the worst corner of {@code count} pruners from {@code first} on, so that each of them
   * drops whatever it does. That is about this share of rows. The corner is one step worse in one
   * dimension, so a row that it merely covers is dominated.
   */
  void set(Pruners pruners, int first, int count, int worsenedDim, double share) {
    leavesFew = share > FEW_LEFT_SHARE;
    for (int dim = 0; dim < binding.dims(); dim++) {
      if (dim == tests.size()) {
        tests.add(new CellTest());
      }
      long worst = pruners.key(first, dim);
      for (int pruner = first + 1; pruner < first + count; pruner++) {
        worst = Math.max(worst, pruners.key(pruner, dim));
      }
      tests.get(dim).aimAt(binding.dimension(dim), dim == worsenedDim ? worst + 1 : worst);
    }
    isOn = true;
  }

  void turnOff() {
    isOn = false;
  }

  /**
   * Reads a batch, and leaves picked the rows that take part and that it does not cover, with their
   * keys packed.
   */
  void readAndSift(int worker, KeyBatch batch) {
    if (!isOn) {
      binding.readAndAdmit(batch);
    } else if (binding.applyFilters(batch)) {
      long[] better = marks.get(worker);
      readAndMark(batch, better);
      binding.checkCells(batch);
      batch.keepPicks(pickMarked(better, batch));
      batch.packKeys();
      binding.finishKeys(batch, batch.picked());
    }
  }

  /** Two columns at a time are tested as soon as they are read, while they are in the cache. */
  private void readAndMark(KeyBatch batch, long[] better) {
    Arrays.fill(better, 0, batch.size(), 0);
    for (int dim = 0; dim < batch.dims(); dim += 2) {
      binding.readCells(batch, dim);
      if (dim + 1 == batch.dims()) {
        tests.get(dim).mark(batch.keys(dim), batch.size(), better);
      } else {
        binding.readCells(batch, dim + 1);
        tests
            .get(dim)
            .markWith(
                batch.keys(dim), tests.get(dim + 1), batch.keys(dim + 1), batch.size(), better);
      }
    }
  }

  private int pickMarked(long[] marks, KeyBatch batch) {
    if (batch.picked() < batch.size()) {
      return keepMarked(marks, batch.picked(), batch.picks());
    }
    return leavesFew && batch.size() % 4 == 0
        ? listFewMarked(marks, batch.size(), batch.picks())
        : listMarked(marks, batch.size(), batch.picks());
  }

  private static int listMarked(long[] marks, int size, int[] picks) {
    int kept = 0;
    for (int place = 0; place < size; place++) {
      picks[kept] = place;
      kept += (int) (marks[place] >>> 63);
    }
    return kept;
  }

  private static int listFewMarked(long[] marks, int size, int[] picks) {
    int kept = 0;
    for (int first = 0; first < size; first += 4) {
      if ((marks[first] | marks[first + 1] | marks[first + 2] | marks[first + 3]) < 0) {
        for (int place = first; place < first + 4; place++) {
          picks[kept] = place;
          kept += (int) (marks[place] >>> 63);
        }
      }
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
