package io.skyline.bench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.bench.BenchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  @TempDir Path folder;

  @Test
  void replacesOnlyItsOwnSection() {
    String other = "<!-- begin ab -->\nkept\n<!-- end ab -->\n";
    String page = other + "before\n<!-- begin a -->\nold\n<!-- end a -->\nafter\n";

    assertThat(Sections.replace(page, "a", "$1 \\ new\n"))
        .isEqualTo(other + "before\n<!-- begin a -->\n$1 \\ new\n<!-- end a -->\nafter\n");
  }

  @Test
  void appendsAMissingSectionOnce() throws IOException {
    Path page = Files.writeString(folder.resolve("page.md"), "# Title\n");
    Sections.rewrite(page, "a", "first");
    Sections.rewrite(page, "a", "second");

    assertThat(page).hasContent("# Title\n\n<!-- begin a -->\nsecond\n<!-- end a -->\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!-- begin a --> prose",
        "prose <!-- end a -->",
        "<!-- end a --> prose <!-- begin a -->",
        "<!-- begin a --> prose <!-- begin a --> <!-- end a -->"
      })
  void leavesAPageWithBrokenMarkersAlone(String text) throws IOException {
    Path page = Files.writeString(folder.resolve("page.md"), text);

    assertThatThrownBy(() -> Sections.rewrite(page, "a", "new")).isInstanceOf(BenchException.class);
    assertThat(page).hasContent(text);
  }

  @Test
  void writesThePageOnlyWhenAskedAndNamesTheMachine() {
    Report report = new Report();
    report.page = folder.resolve("page.md");
    report.update("a", "table");
    assertThat(report.page).doesNotExist();

    report.write = true;
    report.update("a", "table");
    assertThat(report.page).content().contains("table", System.getProperty("java.version"));
  }

  @Test
  void tableAlignsAndKeepsCellsInTheirPlace() {
    MarkdownTable table = new MarkdownTable("Name", "ms:");
    table.add("a|b\nc", 1);

    assertThat(table).hasToString("| Name | ms |\n|---|--:|\n| a\\|b c | 1 |\n");
    assertThatThrownBy(() -> table.add("short")).isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @CsvSource({"2, 2×", "1.5, 1.5×", "10, 10×", "30, 30×", "100, 100×", "0.25, 0.25×"})
  void targetsHaveNoIdleZeros(double target, String shown) {
    assertThat(Figures.target(target)).isEqualTo(shown);
  }
}
