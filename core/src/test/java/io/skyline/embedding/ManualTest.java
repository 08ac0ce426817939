package io.skyline.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("skyline.root"));
  private static final Pattern SHOWN = Pattern.compile("(?s)```(?:java|xml)\\R(.*?)```");
  private static final Pattern MARKED =
      Pattern.compile("(?s)(?://|<!--) begin (\\w+)[^\\n]*\\n(.*?)(?://|<!--) end \\1");

  @Test
  void showsExactlyTheMarkedCodeOfTheExampleProject() throws IOException {
    Path project = ROOT.resolve("examples/embedding");
    List<String> compiled = new ArrayList<>(blocks(MARKED, project.resolve("pom.xml")));
    try (Stream<Path> sources = Files.list(project.resolve("src/main/java/example"))) {
      for (Path source : sources.toList()) {
        compiled.addAll(blocks(MARKED, source));
      }
    }

    List<String> shown = new ArrayList<>();
    for (String page : List.of("embedding.md", "live.md", "hosting.md")) {
      shown.addAll(blocks(SHOWN, ROOT.resolve("docs").resolve(page)));
    }

    assertThat(shown).isNotEmpty().containsExactlyInAnyOrderElementsOf(compiled);
  }

  private static List<String> blocks(Pattern pattern, Path file) throws IOException {
    return pattern
        .matcher(Files.readString(file))
        .results()
        .map(block -> block.group(block.groupCount()).stripTrailing().stripIndent())
        .toList();
  }
}
