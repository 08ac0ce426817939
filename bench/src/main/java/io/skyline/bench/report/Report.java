package io.skyline.bench.report;

import io.skyline.bench.Project;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** Where a benchmark's tables go. As a picocli mixin, it gives the benchmark {@code --write}. */
public final class Report {
  @Option(names = "--write", description = "Also rewrite this benchmark's section of the page.")
  boolean write;

  @Option(names = "--page", paramLabel = "FILE", description = "Default: docs/performance.md.")
  Path page = Project.file("docs/performance.md");

  /** Prints Markdown with the machine under it, and with {@code --write} puts it in the page. */
  public void publish(String section, Object markdown) {
    System.out.println(signed(markdown));
    update(section, markdown);
  }

  /** Does what {@link #publish} does, but prints nothing. */
  public void update(String section, Object markdown) {
    if (write) {
      Sections.rewrite(page, section, signed(markdown));
    }
  }

  /** Returns where to save a file that the page links to, or nothing without {@code --write}. */
  public Optional<Path> besidePage(String link) {
    return write ? Optional.of(page.resolveSibling(link)) : Optional.empty();
  }

  private static String signed(Object markdown) {
    return markdown.toString().strip() + "\n\nMeasured on " + Machine.describe() + ".";
  }
}
