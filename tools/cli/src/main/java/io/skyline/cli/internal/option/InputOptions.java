package io.skyline.cli.internal.option;

import io.skyline.cli.internal.console.Console;
import io.skyline.io.ReadOptions;
import io.skyline.io.TableFile;
import io.skyline.offheap.OffHeap;
import io.skyline.offheap.internal.file.AtomicFile;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin for the input file and the options that override what is detected of it. */
public final class InputOptions {
  private static final Path STANDARD_INPUT = Path.of("-");

  /** From this size an input is likely to outgrow the heap's allowance and need native memory. */
  private static final long LARGE_BYTES = 16 << 20;

  @Parameters(index = "0", paramLabel = "FILE", description = "The table, or - for standard input.")
  private Path file = STANDARD_INPUT;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "One character, or tab, space, comma, semicolon or pipe.")
  private @Nullable String delimiter;

  @Option(names = "--encoding", paramLabel = "NAME", description = "Such as utf-8 or cp1252.")
  private @Nullable String encoding;

  @Option(names = "--decimal", paramLabel = "MARK", description = "The decimal mark: . or ,")
  private @Nullable String decimal;

  @Option(
      names = "--date-format",
      paramLabel = "FORM",
      description = "dmy, mdy, ymd, or a pattern such as dd/MM/yyyy.")
  private @Nullable String dateFormat;

  @Option(names = "--header", description = "The first row names the columns.")
  private boolean header;

  @Option(names = "--no-header", description = "The first row is data.")
  private boolean noHeader;

  /** Opens the input. For a large one, native memory gets ready while it is read. */
  public TableFile open(Console console, ResourceOptions resources) {
    ReadOptions options =
        overrides()
            .threads(resources.threads())
            .allocator(resources.allocator())
            .tempDir(resources.tempDir())
            .progress(console.progress())
            .build();
    if (file.equals(STANDARD_INPUT)) {
      return TableFile.open(new PreloadingStream(console.in()), "standard input", options);
    }
    if (file.toFile().length() >= LARGE_BYTES) {
      OffHeap.preload();
    }
    return TableFile.open(file, options);
  }

  /** Refuses an output that is the input, under whatever name. */
  public void refuseAsOutput(Path output) {
    if (AtomicFile.isSameFile(file.equals(STANDARD_INPUT) ? Path.of("/dev/stdin") : file, output)) {
      throw new UsageException(
          "The output " + output + " is the input, which would be lost. Choose another name.");
    }
  }

  private ReadOptions.Builder overrides() {
    ReadOptions.Builder options = ReadOptions.builder();
    if (delimiter != null) {
      options.delimiter(character("--delimiter", delimiter));
    }
    if (encoding != null) {
      options.encoding(charset(encoding));
    }
    if (decimal != null) {
      options.decimal(character("--decimal", decimal));
    }
    if (dateFormat != null) {
      options.dateFormat(dateFormat);
    }
    if (header && noHeader) {
      throw new UsageException("--header and --no-header contradict each other. Keep one.");
    }
    return header || noHeader ? options.header(header) : options;
  }

  private static char character(String option, String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "pipe" -> '|';
      case "point", "dot" -> '.';
      default -> {
        if (text.length() != 1) {
          throw new UsageException(option + " needs one character, not '" + text + "'.");
        }
        yield text.charAt(0);
      }
    };
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new UsageException(
          "--encoding '" + name + "' is unknown. Try utf-8, utf-16 or windows-1252.");
    }
  }

  /** A stream's size is known only once that much has come. */
  private static final class PreloadingStream extends FilterInputStream {
    private long bytesRead;

    PreloadingStream(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] bytes, int from, int most) throws IOException {
      int count = in.read(bytes, from, most);
      if (bytesRead < LARGE_BYTES && bytesRead + count >= LARGE_BYTES) {
        OffHeap.preload();
      }
      bytesRead += Math.max(0, count);
      return count;
    }
  }
}
