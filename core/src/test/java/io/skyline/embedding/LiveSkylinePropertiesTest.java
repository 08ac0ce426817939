package io.skyline.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.ArrayTable;
import io.skyline.LiveSkyline;
import io.skyline.Query;
import io.skyline.Skyline;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LiveSkylinePropertiesTest {
  @ParameterizedTest
  @EnumSource
  void everyOfferAgreesWithAListArchive(Arrival arrival) {
    SplittableRandom random = new SplittableRandom(arrival.name().hashCode());
    for (int dims : new int[] {1, 2, 3, 4, 6, 7, 8, 13, 16, 19}) {
      double[][] rows = arrival.rows(dims <= 6 ? 3000 : 1200, dims, random.nextLong());
      boolean distinct = random.nextBoolean();
      boolean[] maximized = new boolean[dims];
      Query query = distinct ? new Query().distinct() : new Query();
      for (int column = 0; column < dims; column++) {
        maximized[column] = random.nextBoolean();
        query = maximized[column] ? query.max("c" + column) : query.min("c" + column);
        for (double[] row : rows) {
          row[column] *= maximized[column] ? -1 : 1;
        }
      }
      compare(new LiveSkyline(query, 0), new ListArchive(maximized, distinct), rows);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aLargeFrontAgreesWithTheEngineBeforeAndAfterAClear(Arrival arrival) {
    LiveSkyline live = new LiveSkyline(Queries.minimizing(5));
    for (int count : new int[] {40_000, 5_000}) {
      double[][] rows = arrival.rows(count, 5, count);
      live.clear();
      for (int row = 0; row < count; row++) {
        live.offer(row, rows[row]);
      }
      ArrayTable table = new ArrayTable(Queries.names(5)).wrapRows(rows, count);
      assertThat(live.toArray()).isEqualTo(Skyline.of(table, Queries.minimizing(5)).toArray());
    }
  }

  @ParameterizedTest
  @EnumSource
  void offersAllocateNothingWithinTheCapacity(Arrival arrival) {
    double[][] rows = arrival.rows(10_000, 4, 1);
    LiveSkyline live = new LiveSkyline(Queries.minimizing(4), rows.length);
    Allocations.assertNoneWithin(Allocations.FEW_ROUNDS, () -> offerAndVisit(live, rows));
  }

  @Test
  void aFrontThatKeepsBeingReplacedTakesNoMoreMemory() {
    LiveSkyline live = new LiveSkyline(Queries.minimizing(3));
    long[] values = new long[3];
    long[] clock = {0};
    Runnable slide =
        () -> {
          for (int i = 0; i < 50_000; i++) {
            long tick = clock[0]++;
            values[0] = tick % 3_000;
            values[1] = -values[0];
            values[2] = -tick;
            live.offer(tick, values);
          }
        };
    slide.run();
    slide.run();

    // Any growth takes far more. The allowance is for string constants that the JVM makes late.
    assertThat(Allocations.during(slide)).isLessThan(10_000);
    assertThat(live.size()).isEqualTo(3_000);
  }

  /** A scan of the front, or of the equal rows, would need some 10^11 steps here. */
  @Test
  void takesHalfAMillionSortedOrEqualRows() {
    LiveSkyline live = new LiveSkyline(Queries.minimizing(2));
    for (long row = 0; row < 500_000; row++) {
      live.offer(row, row % 2 == 0 ? new long[] {row, -row} : new long[] {-1, 1});
    }
    assertThat(live.size()).isEqualTo(500_000);

    live.offer(-1, new long[] {-1, -250_000});

    assertThat(live.displacedCount()).isEqualTo(250_000 + 125_001);
  }

  private static void offerAndVisit(LiveSkyline live, double[][] rows) {
    live.clear();
    int kept = 0;
    for (int row = 0; row < rows.length; row++) {
      kept += (live.offer(row, rows[row]) ? 1 : 0) - live.displacedCount();
    }
    for (LiveSkyline.Cursor cursor = live.cursor(); cursor.next(); ) {
      kept--;
    }
    if (kept != 0) {
      throw new AssertionError("The cursor is off by " + kept + " rows.");
    }
  }

  private static void compare(LiveSkyline live, ListArchive archive, double[][] rows) {
    for (int row = 0; row < rows.length; row++) {
      boolean wouldEnter = live.wouldEnter(rows[row]);
      boolean entered = live.offer(row, rows[row]);
      assertThat(wouldEnter).isEqualTo(entered);
      // Asking leaves the displaced rows as they are.
      live.wouldEnter(rows[row / 2]);
      List<Long> displaced =
          IntStream.range(0, live.displacedCount()).mapToObj(live::displaced).sorted().toList();
      if (entered != archive.offer(row, rows[row]) || !displaced.equals(archive.displaced)) {
        throw new AssertionError("Row " + row + " differs: " + Arrays.toString(rows[row]));
      }
    }
    assertThat(Arrays.stream(live.toArray()).boxed().toList()).isEqualTo(archive.ids);
    for (LiveSkyline.Cursor cursor = live.cursor(); cursor.next(); ) {
      double[] offered = rows[(int) cursor.id()];
      double[] kept = IntStream.range(0, offered.length).mapToDouble(cursor::doubleValue).toArray();
      assertThat(kept).isEqualTo(Arrays.stream(offered).map(value -> value + 0.0).toArray());
    }
  }
}
