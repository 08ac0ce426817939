package example;

import io.skyline.DynamicSkyline;
import io.skyline.Query;
import java.util.Set;
import java.util.TreeSet;

/** Shows the best sell orders while orders arrive, are cancelled and expire. */
final class OrderBook {
  private final Set<Long> shown = new TreeSet<>();

  // begin book
  private final DynamicSkyline book =
      DynamicSkyline.builder(new Query().min("price").max("size")).timeWindow(60_000).build();
  private final double[] values = new double[2];

  void onOrder(long id, double price, double size, long millis) {
    values[0] = price;
    values[1] = size;
    book.put(id, values, millis);
    publishChanges();
  }

  void onCancel(long id) {
    book.remove(id);
    publishChanges();
  }

  void onTimer(long millis) {
    book.advanceTo(millis);
    publishChanges();
  }

  private void publishChanges() {
    for (int i = 0; i < book.leftCount(); i++) {
      shown.remove(book.left(i));
    }
    for (int i = 0; i < book.enteredCount(); i++) {
      shown.add(book.entered(i));
    }
  }

  // end book

  static void run() {
    OrderBook orders = new OrderBook();
    orders.onOrder(1, 10.5, 100, 0);
    orders.onOrder(2, 11, 500, 10_000);
    orders.onOrder(3, 10.25, 300, 20_000);
    orders.onOrder(4, 12, 400, 30_000);
    Expect.equal(orders.shown, Set.of(2L, 3L));
    orders.onCancel(3);
    Expect.equal(orders.shown, Set.of(1L, 2L));
    orders.onTimer(70_000);
    Expect.equal(orders.shown, Set.of(4L));
    Expect.ids(orders.book.toArray(), 4);
  }
}
