package io.skyline.io;

import io.skyline.io.internal.source.ReadTuning;
import java.util.SplittableRandom;

/** Opens the package's door to the thresholds, for the tests of other packages. */
public final class Tunings {
  private Tunings() {}

  /** Returns thresholds that a few thousand rows cross many times. */
  public static ReadTuning shrunk(SplittableRandom random) {
    ReadTuning tuning = new ReadTuning();
    tuning.sliceBytes = 256 << random.nextInt(8);
    tuning.stepRows = 1 + random.nextInt(1500);
    tuning.sliceRows = 1 + random.nextInt(2000);
    tuning.batchCells = 64 << random.nextInt(8);
    tuning.fewestScannedRows = 0;
    tuning.firstLessonRows = 32 + random.nextInt(300);
    tuning.lessonGrowth = 2 + random.nextInt(3);
    tuning.fewestReducedRows = 50 << random.nextInt(8);
    tuning.fetchRows = 1 << random.nextInt(12);
    tuning.fewestNativeRows = random.nextBoolean() ? 0 : Integer.MAX_VALUE;
    tuning.mostSpoolHeapBytes = 1 + random.nextInt(100_000);
    return tuning;
  }

  public static ReadOptions options(ReadTuning tuning, int threads) {
    return builder(tuning, threads).build();
  }

  public static ReadOptions.Builder builder(ReadTuning tuning, int threads) {
    return ReadOptions.builder().tuning(tuning).threads(threads);
  }
}
