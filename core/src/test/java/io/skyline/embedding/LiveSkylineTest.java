package io.skyline.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.Comparison;
import io.skyline.InvalidCellException;
import io.skyline.InvalidQueryException;
import io.skyline.LiveSkyline;
import io.skyline.MemoryLimitException;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class LiveSkylineTest {
  private static final Query QUERY = new Query().min("price").max("size");

  @Test
  void longsAreExactOverTheirWholeRange() {
    LiveSkyline live = new LiveSkyline(QUERY);
    live.offer(1, new long[] {Long.MAX_VALUE, Long.MIN_VALUE});
    live.offer(2, new long[] {Long.MAX_VALUE - 1, Long.MIN_VALUE});
    assertThat(live.wouldEnter(new long[] {Long.MAX_VALUE, Long.MIN_VALUE})).isFalse();
    assertThat(live.wouldEnter(new long[] {Long.MAX_VALUE, Long.MIN_VALUE + 1})).isTrue();
    assertThat(live.displaced(0)).isEqualTo(1);

    LiveSkyline.Cursor cursor = live.cursor();
    assertThat(cursor.next()).isTrue();
    assertThat(cursor.longValue(0)).isEqualTo(Long.MAX_VALUE - 1);
    assertThat(cursor.longValue(1)).isEqualTo(Long.MIN_VALUE);
    assertThat(cursor.next()).isFalse();
    assertThat(cursor.next()).isFalse();
  }

  @Test
  void aSkippedOrForbiddenRowChangesNothing() {
    LiveSkyline skipping = new LiveSkyline(QUERY.missing(MissingPolicy.SKIP));
    skipping.offer(1, new double[] {2, 1});
    skipping.offer(2, new double[] {1, 1});
    assertThat(skipping.offer(3, new double[] {0, Double.NaN})).isFalse();
    assertThat(skipping.displacedCount()).isZero();
    assertThat(skipping.toArray()).containsExactly(2);

    LiveSkyline strict = new LiveSkyline(QUERY.missing(MissingPolicy.ERROR));
    assertThatThrownBy(() -> strict.offer(7, new double[] {0, Double.NaN}))
        .isInstanceOf(InvalidCellException.class)
        .hasMessage("Row 7 has no value in column 'size'.");
    assertThat(strict.offer(8, new double[] {0, 1})).isTrue();
  }

  @Test
  void refusesTheQueryPartsThatItDoesNotRun() {
    for (Query query :
        List.of(
            new Query(),
            QUERY.by("venue"),
            QUERY.where("price", Comparison.LESS, 5),
            QUERY.order("grade", "a", "b"),
            QUERY.epsilon("price", 1),
            QUERY.layers(2),
            QUERY.skyband(2),
            QUERY.top(2))) {
      assertThatThrownBy(() -> new LiveSkyline(query)).isInstanceOf(InvalidQueryException.class);
    }
    assertThatThrownBy(() -> new LiveSkyline(QUERY, Integer.MAX_VALUE))
        .isInstanceOf(MemoryLimitException.class);
  }

  @Test
  void refusesARowOfAnotherLengthOrType() {
    LiveSkyline live = new LiveSkyline(QUERY);
    live.offer(1, new double[] {1, 1});

    assertThatThrownBy(() -> live.offer(2, new double[3])).hasMessageContaining("3 values");
    assertThatThrownBy(() -> live.offer(2, new long[2])).hasMessageContaining("holds doubles");
    assertThat(live.toArray()).containsExactly(1);
    live.clear();
    assertThat(live.offer(2, new long[] {5, 0})).isTrue();
  }

  @Test
  void aCursorNeverShowsARowThatIsGone() {
    LiveSkyline live = new LiveSkyline(QUERY);
    live.offer(1, new double[] {1, 1});
    LiveSkyline.Cursor cursor = live.cursor();
    assertThatThrownBy(cursor::id).isInstanceOf(NoSuchElementException.class);
    cursor.next();
    live.offer(2, new double[] {2, 1});
    assertThat(cursor.id()).isEqualTo(1);

    live.offer(3, new double[] {0, 1});

    assertThatThrownBy(cursor::id).isInstanceOf(ConcurrentModificationException.class);
    assertThatThrownBy(() -> live.displaced(1)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void twoThreadsAreRefusedAndCorruptNothing() {
    LiveSkyline live = new LiveSkyline(QUERY);
    CompletableFuture<Integer> other = CompletableFuture.supplyAsync(() -> offerLine(live, 1));

    int entered = offerLine(live, 0) + other.join();

    assertThat(live.toArray()).hasSize(entered).doesNotHaveDuplicates();
  }

  private static int offerLine(LiveSkyline live, int first) {
    int entered = 0;
    for (long row = first; row < 20_000; row += 2) {
      try {
        entered += live.offer(row, new long[] {row, row}) ? 1 : 0;
      } catch (IllegalStateException refused) {
        assertThat(refused).hasMessageContaining("Another thread");
      }
    }
    return entered;
  }
}
