package example;

import java.util.Arrays;
import java.util.Objects;

/** Checks the examples' results. */
final class Expect {
  private Expect() {}

  static void equal(Object found, Object expected) {
    if (!Objects.equals(found, expected)) {
      throw new AssertionError("Expected " + expected + ", but found " + found + ".");
    }
  }

  static void ids(long[] found, long... expected) {
    equal(Arrays.toString(found), Arrays.toString(expected));
  }
}
