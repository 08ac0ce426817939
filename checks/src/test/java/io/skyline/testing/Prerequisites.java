package io.skyline.testing;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/**
 * What a test needs from outside the checkout. Where it is missing the test is skipped, and says
 * how to supply it. In CI the test fails instead, so that a green run has left nothing out.
 */
public final class Prerequisites {
  private Prerequisites() {}

  /** Ends the test unless {@code present}. The problem and the remedy are a sentence each. */
  public static void require(boolean present, String problem, String remedy) {
    if (present) {
      return;
    }
    String message = problem + " " + remedy;
    if (Boolean.parseBoolean(System.getenv("CI"))) {
      Assertions.fail("CI may not skip this test. " + message);
    }
    // Maven counts skipped tests, but does not print their reasons.
    System.err.println("Test skipped. " + message);
    Assumptions.abort(message);
  }
}
