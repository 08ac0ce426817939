package example;

import io.skyline.ArrayTable;
import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.RowSet;
import java.util.Arrays;

/** Answers request after request with no copy and no garbage. */
final class OfferPicker implements AutoCloseable {
  // begin engine
  private static final Query QUERY = new Query().min("price", "delay").max("rating");

  private final Engine engine = Engine.create();
  private final ArrayTable offers = new ArrayTable("price", "delay", "rating");

  /** Takes three values per offer, writes the ids of the best, and returns their number. */
  int pick(double[] values, int count, long[] ids) {
    RowSet best = engine.run(offers.wrapRows(values, count), QUERY);
    for (int i = 0; i < best.size(); i++) {
      ids[i] = best.id(i);
    }
    return (int) best.size();
  }

  // end engine

  @Override
  public void close() {
    engine.close();
  }

  static void run() {
    long[] ids = new long[3];
    try (OfferPicker picker = new OfferPicker()) {
      int found = picker.pick(new double[] {10, 2, 4, 11, 2, 4, 12, 1, 3}, 3, ids);
      Expect.ids(Arrays.copyOf(ids, found), 0, 2);
      found = picker.pick(new double[] {10, 2, 4, 9, 2, 4}, 2, ids);
      Expect.ids(Arrays.copyOf(ids, found), 1);
    }
  }
}
