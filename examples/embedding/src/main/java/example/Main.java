package example;

import java.io.IOException;

/** Runs the examples that need no JVM flags. Each throws if its result is wrong. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    Hotels.run();
    HotelFile.run();
    Flats.run();
    OfferPicker.run();
    PackedQuotes.run();
    LiveQuotes.run();
    OrderBook.run();
    Selection.run();
    Deadlines.run();
    System.out.println("The examples without JVM flags gave the expected results.");
  }
}
