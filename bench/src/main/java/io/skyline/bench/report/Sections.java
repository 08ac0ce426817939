package io.skyline.bench.report;

import io.skyline.bench.BenchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The generated parts of a page, each between a begin and an end comment with its name. */
public final class Sections {
  private Sections() {}

  /** Replaces one section of a page, or appends it if the page has none of that name. */
  public static void rewrite(Path page, String name, String body) {
    try {
      save(page, replace(Files.exists(page) ? Files.readString(page) : "", name, body));
    } catch (IOException e) {
      throw new BenchException("Cannot read " + page + ": " + e, e);
    }
  }

  /** Replaces a file in one step, so that an interrupted run never leaves half of it. */
  public static void save(Path file, String text) {
    Path partial = Path.of(file + ".partial");
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.writeString(partial, text);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new BenchException("Cannot write " + file + ": " + e, e);
    }
  }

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
      throw new BenchException(
          "The page needs one " + begin + " and after it one " + end + ". It was not changed.");
    }
    return page.substring(0, from) + section + page.substring(to + end.length());
  }
}
