package io.skyline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DynamicSkylineTest {
  private static final Query QUERY = new Query().min("price").max("size");

  @Test
  void aRowThatMovesAlongTheFrontNeitherEntersNorLeaves() {
    DynamicSkyline book = new DynamicSkyline(QUERY);
    book.put(1, new double[] {10, 5});
    book.put(2, new double[] {11, 4});

    assertThat(book.put(1, new double[] {9, 4})).isTrue();

    assertThat(book.enteredCount() + book.leftCount()).isZero();
    assertThat(List.of(book.holds(2), book.isOnFront(2), book.holds(3)))
        .containsExactly(true, false, false);
    assertThatThrownBy(() -> book.entered(0)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void longsAndTimesAreExactOverTheirWholeRange() {
    DynamicSkyline book = DynamicSkyline.builder(QUERY).timeWindow(Long.MAX_VALUE).build();
    book.put(Long.MIN_VALUE, new long[] {Long.MAX_VALUE - 1, Long.MIN_VALUE}, Long.MIN_VALUE);
    book.put(0, new long[] {Long.MAX_VALUE, Long.MIN_VALUE}, -2);
    assertThat(book.toArray()).containsExactly(Long.MIN_VALUE);

    book.advanceTo(-1);
    assertThat(book.toArray()).containsExactly(0);

    book.advanceTo(Long.MAX_VALUE);
    assertThat(book.left(0)).isZero();
  }

  @Test
  void aSkippedRowRemovesItsEarlierSelf() {
    DynamicSkyline book = new DynamicSkyline(QUERY.missing(MissingPolicy.SKIP));
    book.put(1, new double[] {1, 1});
    book.put(2, new double[] {2, 1});

    assertThat(book.put(1, new double[] {0, Double.NaN})).isFalse();

    assertThat(List.of(book.left(0), book.entered(0))).containsExactly(1L, 2L);
    assertThat(book.rowCount()).isOne();
  }

  @Test
  void aRefusedCallChangesNeitherRowsNorTime() {
    DynamicSkyline book =
        DynamicSkyline.builder(QUERY.missing(MissingPolicy.ERROR)).timeWindow(10).build();
    assertThatIllegalStateException()
        .isThrownBy(() -> book.put(1, new double[2]))
        .withMessageContaining("no time yet");
    book.put(1, new double[] {1, 1}, 100);

    assertThatThrownBy(() -> book.put(1, new double[] {0, Double.NaN}, 200))
        .hasMessage("Row 1 has no value in column 'size'.");
    assertThatThrownBy(() -> book.put(1, new double[3], 200)).hasMessageContaining("3 values");
    assertThatThrownBy(() -> book.put(1, new long[2], 200)).hasMessageContaining("holds doubles");
    assertThatThrownBy(() -> book.advanceTo(99)).hasMessageContaining("from 100 to 99");

    assertThat(book.enteredCount()).isZero();
    book.put(2, new double[] {0, 0});
    book.advanceTo(109);
    assertThat(book.toArray()).containsExactly(1, 2);
    book.clear();
    assertThat(book.put(2, new long[2], 0)).isTrue();
    assertThat(book.toArray()).containsExactly(2);
  }

  @Test
  void refusesWhatItCannotDo() {
    assertThatThrownBy(() -> new DynamicSkyline(QUERY.by("venue")))
        .hasMessageStartingWith("A dynamic skyline cannot have groups");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DynamicSkyline.builder(QUERY).countWindow(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DynamicSkyline.builder(QUERY).timeWindow(0));
    assertThatThrownBy(() -> DynamicSkyline.builder(QUERY).capacity(Integer.MAX_VALUE).build())
        .isInstanceOf(MemoryLimitException.class);
    assertThatThrownBy(() -> new DynamicSkyline(QUERY).advanceTo(1))
        .hasMessageContaining("without a timeWindow");
  }

  /** Each budget lets the growth fail at another array. */
  @Test
  void runningOutOfMemoryLosesNothing() {
    TestAllocator allocator = new TestAllocator();
    DynamicSkyline book = DynamicSkyline.builder(QUERY).allocator(allocator).build();
    allocator.budgetWords = allocator.heldWords.get();
    int refusals = 0;
    for (long id = 0; id < 1000; ) {
      try {
        book.put(id, new long[] {id, id / 2});
        id++;
      } catch (MemoryLimitException full) {
        refusals++;
        allocator.budgetWords += 50;
        assertThat(book.toArray())
            .isEqualTo(LongStream.range(0, id).filter(held -> held % 2 == 0).toArray());
      }
    }
    assertThat(refusals).isGreaterThan(100);
    LongStream.range(0, 500).forEach(half -> book.remove(2 * half));
    assertThat(book.size()).isEqualTo(500);

    book.close();
    book.close();
    assertThat(allocator.heldWords).hasValue(0);
    assertThatIllegalStateException().isThrownBy(book::toArray).withMessageContaining("closed");
  }

  @Test
  void aRefusedCapacityKeepsNoMemory() {
    TestAllocator allocator = new TestAllocator();
    allocator.budgetWords = 100_000;
    assertThatThrownBy(
            () -> DynamicSkyline.builder(QUERY).allocator(allocator).capacity(10_000).build())
        .isInstanceOf(MemoryLimitException.class);
    assertThat(allocator.heldWords).hasValue(0);
  }
}
