package io.skyline.internal.sort;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SortedKeysTest {
  @Property(seed = "1")
  void searchesEqualCounting(
      @ForAll long[] values, @ForAll long key, @ForAll @IntRange(max = 9) int skipped) {
    long[] keys =
        LongStream.concat(LongStream.of(values), LongStream.of(values)).sorted().toArray();
    SortedKeys sorted = offset -> keys[(int) offset];
    int from = Math.min(skipped, keys.length);
    for (long sought : new long[] {key, keys.length == 0 ? 0 : keys[keys.length / 2]}) {
      assertThat(sorted.firstAbove(sought, from, keys.length))
          .isEqualTo(from + LongStream.of(keys).skip(from).filter(each -> each <= sought).count());
      assertThat(sorted.firstAtLeast(sought, from, keys.length))
          .isEqualTo(from + LongStream.of(keys).skip(from).filter(each -> each < sought).count());
    }
  }
}
