package example;

import io.skyline.Cancellation;
import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.QueryCancelledException;
import io.skyline.RowSink;
import io.skyline.Table;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;

/** Bounds the time and the memory of a query. */
final class Deadlines implements AutoCloseable {
  // begin control
  private final Cancellation deadline = new Cancellation();
  private final Engine engine =
      Engine.builder().cancellation(deadline).memoryLimit(64 << 20).build();

  private final long[] ids = new long[10];
  private int found;
  private final RowSink untilFull =
      (row, rank) -> {
        ids[found++] = row;
        return found < ids.length;
      };

  /** Finds up to ten skyline rows, and returns false if the time ran out first. */
  boolean findSome(Table table, Query query, long micros) {
    found = 0;
    deadline.cancelAfter(micros, TimeUnit.MICROSECONDS);
    try {
      engine.run(table, query, untilFull);
      return true;
    } catch (QueryCancelledException late) {
      return false; // The rows found so far are all in the skyline.
    }
  }

  // end control

  @Override
  public void close() {
    engine.close();
  }

  static void run() {
    long[] steps = LongStream.range(0, 50).toArray();
    Table table = Table.builder().longs("price", steps).longs("rating", steps).build();
    Query query = new Query().min("price").max("rating");
    try (Deadlines service = new Deadlines()) {
      Expect.equal(service.findSome(table, query, 0), false);
      Expect.equal(service.findSome(table, query, TimeUnit.MINUTES.toMicros(1)), true);
      Expect.equal(service.found, 10);
    }
  }
}
