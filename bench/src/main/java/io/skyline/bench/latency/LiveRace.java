package io.skyline.bench.latency;

import io.skyline.Engine;
import io.skyline.LiveSkyline;
import io.skyline.Query;
import io.skyline.SkylineException;
import io.skyline.Table;
import io.skyline.bench.data.Points;
import io.skyline.bench.measure.Timing;
import java.util.Arrays;

/**
 * The same rows offered to a live skyline and a list archive, and queried as a batch on one thread.
 *
 * @param archiveOffers how many rows the archive took before its time ran out
 */
record LiveRace(
    long size, double liveMillis, double batchMillis, double archiveMillis, int archiveOffers) {
  private static final int LIVE_RUNS = 3;
  private static final int BATCH_RUNS = 9;

  /** Stops the archive once it has taken {@code patience} times as long as the live skyline. */
  static LiveRace run(Points points, double patience) {
    double[][] rows = points.toRows();
    Query query = points.minimiseAll();
    Table table = points.onHeap();
    LiveSkyline live = new LiveSkyline(query);
    double liveMillis =
        new Timing(0, LIVE_RUNS).time(() -> offer(live, rows, rows.length)).median();
    double batchMillis;
    try (Engine engine = Engine.create()) {
      batchMillis = new Timing(0, BATCH_RUNS).time(() -> engine.run(table, query)).median();
      require(Arrays.equals(live.toArray(), engine.run(table, query).toArray()), "the batch");
    }
    long size = live.size();

    ListArchive archive = new ListArchive();
    long start = System.nanoTime();
    int offers = 0;
    while (offers < rows.length && Timing.millisSince(start) < patience * liveMillis) {
      archive.offer(rows[offers++]);
    }
    double archiveMillis = Timing.millisSince(start);
    require(archive.size() == offer(live, rows, offers), "the list archive");
    return new LiveRace(size, liveMillis, batchMillis, archiveMillis, offers);
  }

  private static long offer(LiveSkyline live, double[][] rows, int count) {
    live.clear();
    for (int row = 0; row < count; row++) {
      live.offer(row, rows[row]);
    }
    return live.size();
  }

  private static void require(boolean agrees, String other) {
    if (!agrees) {
      throw new SkylineException("The live skyline and " + other + " differ.");
    }
  }
}
