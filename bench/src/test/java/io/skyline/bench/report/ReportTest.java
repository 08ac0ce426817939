package io.skyline.bench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.SkylineException;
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

    assertThat(Report.replace(page, "a", "$1 \\ new\n"))
        .isEqualTo(other + "before\n<!-- begin a -->\n$1 \\ new\n<!-- end a -->\nafter\n");
  }

  @Test
  void appendsAMissingSectionOnce() throws IOException {
    Path page = Files.writeString(folder.resolve("page.md"), "# Title\n");
    writingTo(page).update("a", "first");
    writingTo(page).update("a", "second");

    assertThat(page)
        .content()
        .startsWith("# Title\n\n<!-- begin a -->\nsecond\n")
        .doesNotContain("first")
        .endsWith("<!-- end a -->\n");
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

    assertThatThrownBy(() -> writingTo(page).update("a", "new"))
        .isInstanceOf(SkylineException.class);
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

  @Test
  void cellsPutByNameGrowTheTable() {
    MarkdownTable table = new MarkdownTable("Row");
    table.put("a", "x:", "1");
    table.put("b", "y:", "2");
    table.put("a", "y:", "3");

    assertThat(table).hasToString("| Row | x | y |\n|---|--:|--:|\n| a | 1 | 3 |\n| b | – | 2 |\n");
  }

  @ParameterizedTest
  @CsvSource({
    "compare, performance.md",
    "paper, paper.md",
    "compare-detail, measurements.md",
    "jmh, measurements.md"
  })
  void eachSectionHasItsPage(String section, String page) {
    assertThat(new Report().pageOf(section)).hasFileName(page);
  }

  private static Report writingTo(Path page) {
    Report report = new Report();
    report.write = true;
    report.page = page;
    return report;
  }
}
