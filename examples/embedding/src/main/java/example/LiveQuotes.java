package example;

import io.skyline.LiveSkyline;
import io.skyline.Query;
import java.util.ArrayList;
import java.util.List;

/** Keeps the best quotes current as they arrive. */
final class LiveQuotes {
  private final List<Long> withdrawn = new ArrayList<>();

  // begin live
  private final LiveSkyline front = new LiveSkyline(new Query().min("price").max("size"), 10_000);
  private final double[] values = new double[2];

  void onQuote(long id, double price, double size) {
    values[0] = price;
    values[1] = size;
    if (front.offer(id, values)) {
      for (int i = 0; i < front.displacedCount(); i++) {
        withdraw(front.displaced(i));
      }
    }
  }

  double totalSize() {
    double total = 0;
    for (LiveSkyline.Cursor quote = front.cursor(); quote.next(); ) {
      total += quote.doubleValue(1);
    }
    return total;
  }

  // end live

  private void withdraw(long id) {
    withdrawn.add(id);
  }

  static void run() {
    LiveQuotes quotes = new LiveQuotes();
    quotes.onQuote(901, 10.5, 100);
    quotes.onQuote(902, 11, 500);
    quotes.onQuote(903, 10.25, 300);
    quotes.onQuote(904, 12, 400);
    Expect.ids(quotes.front.toArray(), 902, 903);
    Expect.equal(quotes.withdrawn, List.of(901L));
    Expect.equal(quotes.totalSize(), 800.0);
  }
}
