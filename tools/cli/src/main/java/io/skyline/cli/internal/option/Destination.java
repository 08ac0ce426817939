package io.skyline.cli.internal.option;

import io.skyline.cli.internal.console.Console;
import io.skyline.offheap.internal.file.AtomicFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Where a result goes: standard output, or a file that appears whole on {@link #commit}. */
public final class Destination implements AutoCloseable {
  private static final String GZIP = ".gz";
  private static final Set<String> OTHER_COMPRESSIONS =
      Set.of("xz", "bz2", "zst", "zstd", "lz4", "lzma", "br", "7z", "tgz");
  private static final int GZIP_BUFFER = 1 << 16;

  private final @Nullable AtomicFile file;
  private final OutputStream stream;
  private final boolean terminal;

  private Destination(@Nullable AtomicFile file, OutputStream stream, boolean terminal) {
    this.file = file;
    this.stream = stream;
    this.terminal = terminal;
  }

  /** Opens the path, or standard output if there is none. A name in .gz is compressed. */
  public static Destination open(@Nullable Path path, Console console) throws IOException {
    if (path == null || path.toString().equals("-") || path.toString().equals("/dev/stdout")) {
      return new Destination(null, console.out(), console.outIsTerminal());
    }
    refuseOtherCompressions(path);
    AtomicFile file = AtomicFile.create(path);
    try {
      OutputStream stream = file.stream();
      return new Destination(
          file, isCompressed(path) ? new GZIPOutputStream(stream, GZIP_BUFFER) : stream, false);
    } catch (IOException failure) {
      file.close();
      throw failure;
    }
  }

  public static boolean isCompressed(Path path) {
    return lowerCaseName(path).endsWith(GZIP);
  }

  /** Returns the extension that names the format, in lower case: "csv" for OUT.CSV.gz. */
  public static String extension(@Nullable Path path) {
    String name = path == null ? "" : lowerCaseName(path);
    String plain = name.endsWith(GZIP) ? name.substring(0, name.length() - GZIP.length()) : name;
    int dot = plain.lastIndexOf('.');
    return dot < 0 ? "" : plain.substring(dot + 1);
  }

  public OutputStream stream() {
    return stream;
  }

  public boolean isFile() {
    return file != null;
  }

  public boolean isTerminal() {
    return terminal;
  }

  /** Publishes what was written. Flush any buffer first. */
  public void commit() throws IOException {
    stream.flush();
    if (file != null) {
      stream.close();
      file.commit();
    }
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }

  /** Plain text under such a name would fail whoever unpacks it. */
  private static void refuseOtherCompressions(Path path) {
    String extension = extension(path);
    if (OTHER_COMPRESSIONS.contains(extension)) {
      throw new UsageException(
          "Cannot write .%s: the only compression for output is .gz. Use that, or pipe standard output to the compressor."
              .formatted(extension));
    }
  }

  private static String lowerCaseName(Path path) {
    return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
  }
}
