package io.skyline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** A folder of input files, and commands that read as if they were run in it. */
record Folder(Path root) {
  /** Writes a file, and the folders above it. */
  Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  Path write(String name, byte[] bytes) {
    try {
      Files.createDirectories(path(name).getParent());
      return Files.write(path(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path path(String name) {
    return root.resolve(name);
  }

  Run query(String names, Object... options) {
    return run("query", names, options);
  }

  /** Runs a command on names in this folder, and takes the folder's path out of what it prints. */
  Run run(String command, String names, Object... options) {
    List<Path> paths = Run.words(names).stream().map(this::path).toList();
    Run run = Run.of(command, paths, Run.words(options));
    String prefix = root + root.getFileSystem().getSeparator();
    return new Run(run.exit(), run.out().replace(prefix, ""), run.err().replace(prefix, ""));
  }

  static byte[] gzip(String text) {
    return gzip(text.getBytes(UTF_8));
  }

  static byte[] gzip(byte[] bytes) {
    var packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
