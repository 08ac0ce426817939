package io.skyline.bench.report;

import io.skyline.SkylineException;
import io.skyline.bench.host.Machine;
import io.skyline.bench.host.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * Where a benchmark's tables go. As a picocli mixin, it gives the benchmark {@code --write}, which
 * replaces a section of a page: the text between a begin and an end comment with its name.
 */
public final class Report {
  @Option(names = "--write", description = "Also rewrite this benchmark's sections of the docs.")
  boolean write;

  @Option(names = "--page", paramLabel = "FILE", description = "Write to this page instead.")
  @Nullable Path page;

  /** Prints Markdown with the machine under it, and with {@code --write} puts it in its page. */
  public void publish(String section, Object markdown) {
    System.out.println(signed(markdown) + "\n");
    update(section, markdown);
  }

  /** Does what {@link #publish} does, but prints nothing. */
  public void update(String section, Object markdown) {
    if (write) {
      Path file = pageOf(section);
      try {
        String text = Files.exists(file) ? Files.readString(file) : "";
        Project.save(file, replace(text, section, signed(markdown)));
      } catch (IOException e) {
        throw new SkylineException("Cannot read " + file + ": " + e, e);
      }
    }
  }

  /** With {@code --write}, saves a file that a section links to. */
  public void attach(String section, String link, String content) {
    if (write) {
      Project.save(pageOf(section).resolveSibling(link), content);
    }
  }

  Path pageOf(String section) {
    String usual =
        switch (section) {
          case "compare", "files" -> "docs/performance.md";
          case "paper" -> "docs/paper.md";
          default -> "docs/measurements.md";
        };
    return page == null ? Project.file(usual) : page;
  }

  private static String signed(Object markdown) {
    return markdown.toString().strip() + "\n\nMeasured on " + Machine.describe() + ".";
  }

  /** Replaces one section of a page, or appends it if the page has none of that name. */
  static String replace(String page, String name, String body) {
    String begin = "<!-- begin " + name + " -->";
    String end = "<!-- end " + name + " -->";
    String section = begin + "\n" + body.strip() + "\n" + end;
    int from = page.indexOf(begin);
    int to = page.indexOf(end);
    if (from < 0 && to < 0) {
      return (page.isBlank() ? "" : page.stripTrailing() + "\n\n") + section + "\n";
    }
    if (from < 0 || to < from || from != page.lastIndexOf(begin) || to != page.lastIndexOf(end)) {
      throw new SkylineException(
          "The page needs one " + begin + " and after it one " + end + ". It was not changed.");
    }
    return page.substring(0, from) + section + page.substring(to + end.length());
  }
}
