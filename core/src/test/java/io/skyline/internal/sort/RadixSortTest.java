package io.skyline.internal.sort;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Allocator;
import io.skyline.Cancellation;
import io.skyline.Memory;
import io.skyline.internal.runtime.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RadixSortTest {
  private static final ExecutorService POOL = Executors.newCachedThreadPool();
  private static final int MARGIN = 3;

  enum KeyShape {
    FULL_RANGE,
    FEW_VALUES,
    EVERY_MAGNITUDE,
    ONE_OUTLIER,
    // Keys that a sample misses, on both sides of its range.
    RARE_EXTREMES,
    NEARLY_EQUAL,
    CLUSTERS,
    ASCENDING,
    DESCENDING,
    EQUAL;

    long draw(int row, SplittableRandom random) {
      return switch (this) {
        case FULL_RANGE -> random.nextLong();
        case FEW_VALUES -> new long[] {Long.MIN_VALUE, -1, 0, Long.MAX_VALUE}[random.nextInt(4)];
        case EVERY_MAGNITUDE -> random.nextLong() >> random.nextInt(64);
        case ONE_OUTLIER -> row == 5 ? Long.MAX_VALUE : random.nextInt(100_000);
        case RARE_EXTREMES -> row % 997 == 5 ? random.nextLong() : random.nextInt(100_000);
        case NEARLY_EQUAL -> row % 9973 == 5 ? random.nextLong() : 7;
        case CLUSTERS -> ((long) random.nextInt(9) << 50) + random.nextInt(1000);
        case ASCENDING -> row / 3;
        case DESCENDING -> -row / 3;
        case EQUAL -> 7;
      };
    }
  }

  @AfterAll
  static void stopThreads() {
    POOL.shutdown();
  }

  @ParameterizedTest
  @EnumSource
  void equalsAStableSortAndLeavesItsNeighboursAlone(KeyShape shape) {
    SplittableRandom random = new SplittableRandom(shape.ordinal());
    for (int size : new int[] {0, 1, 16, 17, 1000, 16_384, 16_385, 200_000}) {
      long[] keys =
          IntStream.range(0, size + 2 * MARGIN).mapToLong(i -> shape.draw(i, random)).toArray();
      Integer[] order = IntStream.range(0, keys.length).boxed().toArray(Integer[]::new);
      long[] unsorted = entries(order, keys);
      Arrays.sort(order, MARGIN, MARGIN + size, Comparator.comparingLong(id -> keys[id]));
      for (int threads : new int[] {1, 3}) {
        assertThat(Arrays.mismatch(sorted(unsorted, size, threads), entries(order, keys)))
            .as("first wrong word of %d entries on %d threads", size, threads)
            .isEqualTo(-1);
      }
    }
  }

  private static long[] sorted(long[] entries, int size, int threads) {
    try (Memory memory = Allocator.heap().allocate(entries.length);
        Memory scratch = Allocator.heap().allocate(RadixSort.scratchWords(size))) {
      memory.write(0, entries, 0, entries.length);
      new RadixSort(new Workers(POOL, threads, new Cancellation()))
          .sort(memory, MARGIN, MARGIN + size, scratch);
      long[] result = new long[entries.length];
      memory.read(0, result, 0, result.length);
      return result;
    }
  }

  private static long[] entries(Integer[] ids, long[] keys) {
    long[] words = new long[2 * ids.length];
    Arrays.setAll(words, word -> word % 2 == 0 ? ids[word / 2] : keys[ids[word / 2]]);
    return words;
  }
}
