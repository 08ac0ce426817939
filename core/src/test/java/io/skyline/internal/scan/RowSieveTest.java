package io.skyline.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Query;
import io.skyline.Table;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowSieveTest {
  /** The pruners have no tile, one word of a tile, and more. */
  @ParameterizedTest
  @ValueSource(ints = {10, 50, 100})
  void aPrunerDropsWhatItDominatesButNotItsEqual(int steps) {
    int rows = 4 * steps;
    Table front =
        Table.builder()
            .longs("a", LongStream.range(0, rows).map(row -> row % steps).toArray())
            .longs("b", LongStream.range(0, rows).map(row -> -(row % steps)).toArray())
            .build();
    Pruners pruners = new PrunerFinder().find(front, new Query().min("a").min("b"), Pruners.MOST);
    assertThat(pruners.count()).isEqualTo(steps);
    RowSieve sieve = new RowSieve(2);
    for (long step = 1; step < steps - 1; step++) {
      assertThat(sieve.drops(pruners, new long[] {step, -step})).isFalse();
      assertThat(sieve.drops(pruners, new long[] {step + 1, -step})).isTrue();
      assertThat(sieve.drops(pruners, new long[] {step, 1 - step})).isTrue();
    }
  }
}
