package io.skyline.io.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.io.InputException;
import io.skyline.io.internal.source.SourceContext;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * The files that some names, folders and patterns stand for, in order.
 *
 * @param base the deepest folder that holds all that was named; partitions lie below it
 */
public record Listing(List<Path> files, Path base) {
  private static final String WILDCARDS = "*?[{";

  /** Returns whether a path stands for just itself. */
  public static boolean isOneFile(Path path) {
    return !Files.isDirectory(path) && !isPattern(path);
  }

  public static Listing of(List<Path> paths, SourceContext context) {
    List<Path> files = new ArrayList<>();
    Path base = null;
    for (Path path : paths) {
      Path root;
      try {
        root = add(path, files);
      } catch (IOException e) {
        throw context.forPart(path.toString(), 1).unreadable(e);
      }
      base = base == null ? root : commonFolder(base, root);
    }
    return new Listing(files, Objects.requireNonNull(base));
  }

  /**
   * Returns the {@code key=value} folders above a file, from the top. A null is a missing value.
   */
  Map<String, @Nullable String> partitionOf(Path file) {
    Map<String, @Nullable String> keys = new LinkedHashMap<>();
    Path path = absolute(file);
    for (int depth = base.getNameCount(); depth < path.getNameCount() - 1; depth++) {
      String folder = path.getName(depth).toString();
      int equals = folder.indexOf('=');
      if (equals > 0) {
        String value = folder.substring(equals + 1);
        keys.put(
            unescape(folder.substring(0, equals)),
            value.equals("__HIVE_DEFAULT_PARTITION__") ? null : unescape(value));
      }
    }
    return keys;
  }

  /** Adds the files of one path, and returns the folder that they were looked for in. */
  private static Path add(Path path, List<Path> files) throws IOException {
    int before = files.size();
    if (isOneFile(path)) {
      files.add(path);
      return absolute(path).resolveSibling("");
    }
    if (Files.isDirectory(path)) {
      addFolder(path, files, new HashSet<>());
      if (files.size() == before) {
        throw new InputException(
            path + ": the folder has no files, apart from any whose names start with . or _.");
      }
      return absolute(path);
    }
    Path folder = path.isAbsolute() ? Objects.requireNonNull(path.getRoot()) : Path.of("");
    int depth = 0;
    for (;
        !isPattern(folder.resolve(path.getName(depth))) && depth < path.getNameCount() - 1;
        depth++) {
      folder = folder.resolve(path.getName(depth));
    }
    Set<Path> matches = new TreeSet<>(Listing::compareByNames);
    addMatches(folder, path, depth, matches);
    if (matches.isEmpty()) {
      throw new InputException(
          "Cannot read " + path + ": there is no such file, and none fits it as a pattern.");
    }
    files.addAll(matches);
    return absolute(folder);
  }

  private static void addFolder(Path folder, Collection<Path> files, Set<Path> above)
      throws IOException {
    Path real = folder.toRealPath();
    if (!above.add(real)) {
      throw new InputException(folder + ": it links to a folder that holds it. Remove the link.");
    }
    refuseLakeTable(folder);
    for (Path entry : entries(folder, "*")) {
      if (Files.isDirectory(entry)) {
        addFolder(entry, files, above);
      } else {
        files.add(entry);
      }
    }
    above.remove(real);
  }

  private static void refuseLakeTable(Path folder) {
    if (Files.isDirectory(folder.resolve("_delta_log"))
        || Files.isDirectory(folder.resolve(".hoodie"))) {
      throw new InputException(
          folder
              + ": it is a Delta Lake or Hudi table, whose files still hold deleted rows. Export it as plain Parquet, and read that.");
    }
  }

  /** Orders paths as a walk through the folders meets them. */
  private static int compareByNames(Path one, Path other) {
    return one.toString()
        .replace(File.separatorChar, '\0')
        .compareTo(other.toString().replace(File.separatorChar, '\0'));
  }

  /** Adds what fits the names of a pattern from one on. {@code **} stands for any folders. */
  private static void addMatches(Path path, Path pattern, int depth, Set<Path> matches)
      throws IOException {
    boolean isFolder = Files.isDirectory(path);
    if (depth == pattern.getNameCount()) {
      if (isFolder) {
        addFolder(path, matches, new HashSet<>());
      } else if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        matches.add(path);
      }
      return;
    }
    refuseLakeTable(path);
    String name = pattern.getName(depth).toString();
    if (isFolder && name.equals("**")) {
      addMatches(path, pattern, depth + 1, matches);
      for (Path entry : entries(path, "*")) {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          addMatches(entry, pattern, depth, matches);
        }
      }
    } else if (isFolder) {
      for (Path entry : hasWildcard(name) ? entries(path, name) : List.of(path.resolve(name))) {
        addMatches(entry, pattern, depth + 1, matches);
      }
    }
  }

  /** Lists what fits a glob, by name. Hidden names fit only a glob that starts as they do. */
  private static List<Path> entries(Path folder, String glob) throws IOException {
    TreeMap<String, Path> found = new TreeMap<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
      for (Path entry : entries) {
        String name = String.valueOf(entry.getFileName());
        // A partition's key may start with _, as the names that Spark makes up do.
        boolean isHidden =
            name.startsWith(".")
                || (name.startsWith("_") && !(name.contains("=") && Files.isDirectory(entry)));
        if ((!isHidden || glob.charAt(0) == name.charAt(0)) && !name.endsWith(".sky.idx")) {
          found.put(name, entry);
        }
      }
    } catch (PatternSyntaxException e) {
      throw new InputException(
          "Cannot read "
              + folder.resolve(glob)
              + ": there is no such file, and it is no valid pattern.",
          e);
    }
    return List.copyOf(found.values());
  }

  private static boolean isPattern(Path path) {
    return hasWildcard(path.toString()) && !Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  private static boolean hasWildcard(String name) {
    for (int at = 0; at < name.length(); at++) {
      if (WILDCARDS.indexOf(name.charAt(at)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static Path commonFolder(Path one, Path other) {
    Path common = one;
    while (!other.startsWith(common) && common.getParent() != null) {
      common = common.getParent();
    }
    return common;
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  /**
   * Hive and Spark write a character that a path cannot hold as %XX. Others do so for all of UTF-8.
   */
  private static String unescape(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    int length = 0;
    for (int at = 0; at < bytes.length; at++) {
      boolean isEscape =
          bytes[at] == '%'
              && at + 2 < bytes.length
              && Character.digit(bytes[at + 1], 16) >= 0
              && Character.digit(bytes[at + 2], 16) >= 0;
      bytes[length++] =
          isEscape
              ? (byte)
                  (Character.digit(bytes[at + 1], 16) * 16 + Character.digit(bytes[at + 2], 16))
              : bytes[at];
      at += isEscape ? 2 : 0;
    }
    return new String(bytes, 0, length, UTF_8);
  }
}
