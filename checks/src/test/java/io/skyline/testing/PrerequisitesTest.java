package io.skyline.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/**
 * What should pass is called as in CI, so that a mistake fails these tests and cannot skip them.
 */
class PrerequisitesTest {
  private static final Map<String, String> CI = Map.of("CI", "true");
  private static final Map<String, String> BY_HAND = Map.of();

  private final PrintStream standardError = System.err;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @TempDir Path folder;

  @BeforeEach
  void captureStandardError() {
    System.setErr(new PrintStream(printed, true, UTF_8));
  }

  @AfterEach
  void restoreStandardError() {
    System.setErr(standardError);
  }

  @Test
  void whatIsPresentLetsTheTestGoOn() {
    assertThatCode(() -> requireTool(BY_HAND, true)).doesNotThrowAnyException();
    assertThatCode(() -> requireTool(CI, true)).doesNotThrowAnyException();
    assertThat(printed.toString(UTF_8)).isEmpty();
  }

  @Test
  void whatIsMissingSkipsAndPrintsTheRemedy() {
    assertThatThrownBy(() -> requireTool(BY_HAND, false))
        .isInstanceOf(TestAbortedException.class)
        .hasMessage("No tool. Install it.");
    assertThat(printed.toString(UTF_8)).contains("Test skipped. No tool. Install it.");
  }

  @Test
  void whatIsMissingFailsOnlyWhenCiIsTrue() {
    assertThatThrownBy(() -> requireTool(CI, false))
        .isInstanceOf(AssertionFailedError.class)
        .hasMessageContaining("No tool. Install it.");
    assertThatThrownBy(() -> requireTool(Map.of("CI", "false"), false))
        .isInstanceOf(TestAbortedException.class);
  }

  @Test
  void dataLiesBesideTheCheckout() throws IOException {
    Path checkout = folder.resolve("skyline");
    Path file = folder.resolve("shared/data/nba.csv");
    assertThatThrownBy(() -> Prerequisites.dataFile(BY_HAND, checkout, "nba.csv"))
        .isInstanceOf(TestAbortedException.class)
        .hasMessageContainingAll(file.toString(), "SkyBench");
    assertThatThrownBy(() -> Prerequisites.dataFile(CI, checkout, "nba.csv"))
        .isInstanceOf(AssertionFailedError.class);

    create(file);
    assertThat(Prerequisites.dataFile(CI, checkout, "nba.csv")).isEqualTo(file);
  }

  @Test
  void aMisspeltDataFileIsAnErrorAndNoSkip() {
    assertThatThrownBy(() -> Prerequisites.dataFile(BY_HAND, folder, "nab.csv"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void java25HomeMustBeSetAndHoldAJava() throws IOException {
    assertThatThrownBy(() -> Prerequisites.java25Home(BY_HAND))
        .isInstanceOf(TestAbortedException.class)
        .hasMessageContaining("JAVA25_HOME is not set");
    Map<String, String> environment = Map.of("CI", "true", "JAVA25_HOME", folder.toString());
    assertThatThrownBy(() -> Prerequisites.java25Home(environment))
        .isInstanceOf(AssertionFailedError.class)
        .hasMessageContaining("has no bin/java");

    create(folder.resolve("bin/java")).toFile().setExecutable(true);
    assertThat(Prerequisites.java25Home(environment)).isEqualTo(folder);
  }

  private static void requireTool(Map<String, String> environment, boolean present) {
    Prerequisites.require(environment, present, "No tool.", "Install it.");
  }

  private static Path create(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.createFile(file);
  }
}
