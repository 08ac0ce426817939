package example;

/** Runs the examples that need only skyline-core. Each throws if its result is wrong. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Hotels.run();
    OfferPicker.run();
    PackedQuotes.run();
    LiveQuotes.run();
    Deadlines.run();
    System.out.println("The core examples gave the expected results.");
  }
}
