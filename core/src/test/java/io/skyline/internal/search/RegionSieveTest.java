package io.skyline.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.internal.key.Dominance;
import io.skyline.internal.key.KeyBatch;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionSieveTest {
  private static final int ROWS = 3000;
  private static final int DIMS = 4;

  @ParameterizedTest
  @CsvSource({"1, 1000000", "1, 12", "3, 1000000", "3, 12"})
  void itDropsMostOfACloudAndOnlyRowsThatAreRuledOut(int limit, int levels) {
    SplittableRandom random = new SplittableRandom(limit);
    KeyBatch rows = new KeyBatch();
    rows.selectRange(DIMS, 0, ROWS);
    for (int dim = 0; dim < DIMS; dim++) {
      Arrays.setAll(rows.keys(dim), row -> random.nextLong(levels) - levels / 2);
    }

    new RegionSieve().sift(rows, limit);

    int[] band = IntStream.range(0, ROWS).filter(row -> dominators(rows, row) < limit).toArray();
    assertThat(Arrays.copyOf(rows.picks(), rows.picked())).contains(band).hasSizeLessThan(ROWS / 2);
  }

  private static long dominators(KeyBatch rows, int row) {
    return IntStream.range(0, ROWS)
        .filter(other -> Dominance.compare(rows, other, row) == Dominance.DOMINATES)
        .count();
  }
}
