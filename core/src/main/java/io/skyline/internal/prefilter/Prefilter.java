package io.skyline.internal.prefilter;

import io.skyline.internal.candidate.Loader;
import io.skyline.internal.candidate.Sieve;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Keys;
import io.skyline.internal.key.Scope;
import io.skyline.internal.memory.Scratch;
import io.skyline.internal.parallel.PerWorker;
import io.skyline.internal.work.Context;
import io.skyline.internal.work.Phase;
import java.util.Arrays;

/**
 * Drops rows that sampled <em>killers</em> dominate: first those under the strongest one, the
 * <em>pivot</em>, in a loop that the JIT vectorizes, then the rest through a {@link KillerTile}.
 *
 * <p>It drops only rows that are certainly dominated, and need not drop them all. So each killer is
 * made one step worse in one dimension, and "no better in any dimension" then implies dominated.
 */
public final class Prefilter implements Sieve {
  /** Ranking a sampled row costs about as much as sifting four, so this adds an eighth. */
  private static final int ROWS_PER_SAMPLE = 32;

  private static final int FEWEST_SAMPLES = 256;

  /** Easy inputs are scanned in milliseconds, so the sample grows past this only for huge ones. */
  private static final int USUAL_SAMPLES = 8192;

  private static final int ROWS_PER_FURTHER_SAMPLE = 512;

  /** Keeps the sample's keys within 4 MB of heap. */
  private static final int MOST_SAMPLE_KEYS = 1 << 19;

  /** Sampled rows that are tried against the killers, to learn what share they drop. */
  private static final int TRIAL_ROWS = 128;

  /** Sifting a row costs about a tenth of searching it, so a smaller yield does not pay. */
  private static final int LEAST_YIELD = TRIAL_ROWS / 10;

  private final Context context;
  private final Sample sample = new Sample();
  private final KillerTile tile;
  private final PerWorker<long[]> escapes;
  private final int[] killers = new int[KillerTile.MOST_KILLERS];
  private long[] killerKeys = new long[0];
  private int killerCount;
  private boolean usesPivot;

  public Prefilter(Context context) {
    this.context = context;
    tile = new KillerTile(context.workers());
    escapes = new PerWorker<>(context.workers(), () -> new long[KeyBatch.SCAN_ROWS]);
  }

  /**
   * Chooses killers for a scope of at least 256 rows.
   *
   * @param limit how many dominators rule a row out
   * @return false if they would drop too few rows to be worth a pass
   */
  public boolean prepare(Scope scope, Loader loader, long limit) {
    context.meter().enter(Phase.PREFILTER);
    int dims = context.binding().dims();
    sample.draw(scope, dims, sampleSize(scope.size(), dims), loader);
    chooseKillers(limit);
    if (killerCount < limit || trialYield(limit) < LEAST_YIELD) {
      return false;
    }
    copyKillerKeys(dims);
    tile.build(killerKeys, killerCount, dims, (int) limit);
    usesPivot = limit == 1;
    return true;
  }

  @Override
  public void sift(int worker, KeyBatch batch) {
    if (usesPivot) {
      siftByPivot(batch, escapes.get(worker));
    }
    tile.sift(worker, batch);
  }

  private static int sampleSize(long rows, int dims) {
    long wanted =
        Math.max(Math.min(rows / ROWS_PER_SAMPLE, USUAL_SAMPLES), rows / ROWS_PER_FURTHER_SAMPLE);
    long most = Math.min(Sample.MOST_ROWS, MOST_SAMPLE_KEYS / dims);
    return (int) Math.max(FEWEST_SAMPLES, Math.min(wanted, most));
  }

  /** Takes the strongest rows that stronger ones do not rule out. No two of them are equal. */
  private void chooseKillers(long limit) {
    killerCount = 0;
    for (int order = 0; order < sample.size() && killerCount < killers.length; order++) {
      int row = sample.strongest(order);
      boolean canWorsen = sample.key(row, sample.mostVariedDim()) != Keys.WORST;
      if (canWorsen && coverers(row, limit) < limit && (limit == 1 || !equalsKiller(row))) {
        killers[killerCount++] = row;
      }
    }
  }

  private int trialYield(long limit) {
    int dropped = 0;
    for (int trial = 0; trial < TRIAL_ROWS; trial++) {
      int row = (int) ((long) trial * sample.size() / TRIAL_ROWS);
      dropped += coverers(row, limit) == limit ? 1 : 0;
    }
    return dropped;
  }

  /** Counts, up to a limit, the other killers that are no worse than a sampled row. */
  private int coverers(int row, long limit) {
    int count = 0;
    for (int k = 0; k < killerCount && count < limit; k++) {
      if (sample.covers(killers[k], row) && killers[k] != row) {
        count++;
      }
    }
    return count;
  }

  private boolean equalsKiller(int row) {
    for (int k = 0; k < killerCount; k++) {
      if (sample.covers(row, killers[k]) && sample.covers(killers[k], row)) {
        return true;
      }
    }
    return false;
  }

  private void copyKillerKeys(int dims) {
    killerKeys = Scratch.atLeast(killerKeys, killers.length * dims);
    for (int k = 0; k < killerCount; k++) {
      for (int dim = 0; dim < dims; dim++) {
        killerKeys[k * dims + dim] = sample.key(killers[k], dim);
      }
      killerKeys[k * dims + sample.mostVariedDim()]++;
    }
  }

  private void siftByPivot(KeyBatch batch, long[] escapes) {
    Arrays.fill(escapes, 0, batch.size(), 0);
    for (int dim = 0; dim < batch.dims(); dim++) {
      markBetter(batch.keys(dim), killerKeys[dim], escapes, batch.size());
    }
    int[] picks = batch.picks();
    int picked = batch.picked();
    int kept = 0;
    for (int k = 0; k < picked; k++) {
      int place = picks[k];
      picks[kept] = place;
      kept += (int) (escapes[place] >>> 63);
    }
    batch.keepPicks(kept);
  }

  private static void markBetter(long[] keys, long pivot, long[] escapes, int count) {
    for (int i = 0; i < count; i++) {
      escapes[i] |= Keys.signOfLess(keys[i], pivot);
    }
  }
}
