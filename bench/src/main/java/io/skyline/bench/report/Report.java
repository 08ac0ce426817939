package io.skyline.bench.report;

import io.skyline.bench.Project;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where a benchmark's tables go. As a picocli mixin, it gives the benchmark {@code --write}. */
public final class Report {
  @Option(names = "--write", description = "Also rewrite this benchmark's section of the page.")
  boolean write;

  @Option(names = "--page", paramLabel = "FILE", description = "Default: docs/performance.md.")
  Path page = Project.file("docs/performance.md");

  /** Prints Markdown with the machine under it, and with {@code --write} puts it in the page. */
  public void publish(String section, Object markdown) {
    String body = "%s\n\nMeasured on %s.".formatted(markdown.toString().strip(), Machine.describe());
    System.out.println(body);
    if (write) {
      Sections.rewrite(page, section, body);
    }
  }
}
