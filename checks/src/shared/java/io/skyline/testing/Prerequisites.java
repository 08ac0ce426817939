package io.skyline.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/**
 * What a test needs from outside the checkout. Where it is missing the test is skipped, and says
 * how to supply it. In CI the test fails instead, so that a green run has left nothing out.
 *
 * <p>The root pom compiles this file with the tests of every module.
 */
public final class Prerequisites {
  private Prerequisites() {}

  /** Ends the test unless {@code present}. The problem and the remedy are a sentence each. */
  public static void require(boolean present, String problem, String remedy) {
    require(System.getenv(), present, problem, remedy);
  }

  static void require(
      Map<String, String> environment, boolean present, String problem, String remedy) {
    if (present) {
      return;
    }
    String message = problem + " " + remedy;
    if (Boolean.parseBoolean(environment.get("CI"))) {
      Assertions.fail("CI may not skip this test. " + message);
    }
    // Maven counts skipped tests, but does not print their reasons.
    System.err.println("Test skipped. " + message);
    Assumptions.abort(message);
  }

  /** Returns a file of real data, which is kept beside the checkout and never committed. */
  public static Path dataFile(String name) {
    return dataFile(System.getenv(), Path.of(System.getProperty("skyline.root", ".")), name);
  }

  static Path dataFile(Map<String, String> environment, Path checkout, String name) {
    Path file = checkout.resolve("../shared/data").resolve(name).toAbsolutePath().normalize();
    require(
        environment,
        Files.isRegularFile(file),
        "The data file " + file + " is missing.",
        "Copy it there from " + sourceOf(name) + ".");
    return file;
  }

  /** Returns the folder of a Java 25. */
  public static Path java25Home() {
    return java25Home(System.getenv());
  }

  static Path java25Home(Map<String, String> environment) {
    String home = environment.getOrDefault("JAVA25_HOME", "");
    require(
        environment,
        !home.isEmpty() && Files.isExecutable(Path.of(home, "bin", "java")),
        home.isEmpty() ? "JAVA25_HOME is not set." : "JAVA25_HOME has no bin/java: " + home + ".",
        "Install a JDK 25, and set JAVA25_HOME to its folder.");
    return Path.of(home);
  }

  private static String sourceOf(String dataFile) {
    return switch (dataFile) {
      case "nba.csv" -> "github.com/sean-chester/SkyBench (workloads/nba-U-8-17264.csv)";
      case "diamonds.csv" -> "github.com/mwaskom/seaborn-data";
      case "penguins_raw.csv" -> "github.com/allisonhorst/palmerpenguins";
      case "recent-grads.csv" -> "github.com/fivethirtyeight/data";
      default -> throw new IllegalArgumentException("Add the source of " + dataFile + " here.");
    };
  }
}
