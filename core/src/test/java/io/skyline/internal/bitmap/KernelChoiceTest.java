package io.skyline.internal.bitmap;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Kernel;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelChoiceTest {
  private final BitmapKernel own = new PlainKernel();
  private final BitmapKernel standIn = new PlainKernel();
  private final AtomicLong keysSeen = new AtomicLong();

  @Test
  void theStandInTakesFourSmallSearchesOfAllEngines() {
    assertThat(Stream.generate(() -> newChoice().forSearch(1000)).limit(6))
        .containsExactly(standIn, standIn, standIn, standIn, own, own);
  }

  @Test
  void aLargeSearchEndsTheStandInsTurn() {
    KernelChoice choice = newChoice();
    assertThat(Stream.of(4_000_000, 4_000_000, 1000).map(choice::forSearch))
        .containsExactly(standIn, own, own);
  }

  @Test
  void aForcedKernelHasNoStandInAndLeavesTheTurnOfOthers() {
    assertThat(new KernelChoice(own, own, keysSeen).forSearch(10_000_000)).isSameAs(own);
    assertThat(newChoice().forSearch(1000)).isSameAs(standIn);
    assertThat(Kernels.load(Kernel.VECTOR, true).forSearch(1)).isInstanceOf(VectorKernel.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 32, 64})
  void thePlainKernelReadsTilesOfEveryVectorWidth(int words) {
    SplittableRandom random = new SplittableRandom(words);
    long[] bits = random.longs(20L * words).toArray();
    long[] hits = new long[words];
    for (int trial = 0; trial < 500; trial++) {
      int total = 1 + trial % 16;
      long[] numbers = new long[4];
      long[] expected = new long[words];
      Arrays.fill(expected, -1);
      for (int index = 0; index < total; index++) {
        int bitmap = random.nextInt(20);
        numbers[index / 4] |= (long) bitmap << (index % 4 * BitmapKernel.NUMBER_BITS);
        Arrays.setAll(expected, word -> expected[word] & bits[bitmap * words + word]);
      }
      boolean found =
          new PlainKernel(words).intersect(bits, numbers, 0, Math.min(total, 8), total, hits);
      assertThat(found ? hits : new long[words]).isEqualTo(expected);
    }
  }

  private KernelChoice newChoice() {
    return new KernelChoice(own, standIn, keysSeen);
  }
}
