package example;

import io.skyline.ObjectQuery;
import java.util.List;

/** The best of a list or a stream of objects. */
final class Hotels {
  enum Board {
    NONE,
    BREAKFAST,
    FULL
  }

  record Hotel(String city, double price, double rating, Board board) {}

  private Hotels() {}

  static void run() {
    Hotel fine = new Hotel("Rome", 80, 4.5, Board.NONE);
    Hotel catered = new Hotel("Rome", 95, 4, Board.FULL);
    Hotel cheap = new Hotel("Rome", 60, 3, Board.NONE);
    Hotel northern = new Hotel("Oslo", 120, 4, Board.BREAKFAST);
    List<Hotel> hotels = List.of(fine, catered, cheap, northern);

    // begin objects
    List<Hotel> best = new ObjectQuery<Hotel>().min(Hotel::price).max(Hotel::rating).select(hotels);

    ObjectQuery<Hotel> perCity =
        new ObjectQuery<Hotel>().min(Hotel::price).maxComparable(Hotel::board).by(Hotel::city);
    List<Hotel> good = hotels.stream().filter(h -> h.rating() >= 4).collect(perCity.collector());
    // end objects

    Expect.equal(best, List.of(fine, cheap));
    Expect.equal(good, List.of(fine, catered, northern));
  }
}
