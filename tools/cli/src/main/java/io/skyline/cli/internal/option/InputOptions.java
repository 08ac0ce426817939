package io.skyline.cli.internal.option;

import io.skyline.Filter;
import io.skyline.cli.internal.console.Console;
import io.skyline.io.ReadOptions;
import io.skyline.io.TableFile;
import io.skyline.offheap.OffHeap;
import io.skyline.offheap.internal.file.AtomicFile;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin for the input files and the options that override what is detected of it. */
public final class InputOptions {
  private static final Path STANDARD_INPUT = Path.of("-");

  /** From this size an input is likely to outgrow the heap's allowance and need native memory. */
  private static final long LARGE_BYTES = 16 << 20;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "The table: files, folders and quoted patterns, or - for standard input.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--let",
      paramLabel = "NAME=EXPR",
      description = "Add a computed column, as in 'per_m2=price/area'. Repeatable.")
  private List<String> lets = new ArrayList<>();

  @Option(names = "--source", description = "Add a column 'source': each row's file.")
  private boolean source;

  @Option(
      names = "--sets",
      description = "Add a column 'set', which rises at blank or comment lines.")
  private boolean sets;

  @Option(
      names = "--sheet",
      paramLabel = "NAME|N",
      description = "A workbook's sheet, or an .npz array.")
  private @Nullable String sheet;

  @Option(
      names = "--json-path",
      paramLabel = "KEY.KEY",
      description = "Where a JSON document has its rows.")
  private @Nullable String jsonPath;

  @Option(
      names = "--na",
      paramLabel = "TEXT",
      description = "One more spelling of missing. Repeatable.")
  private List<String> missingTexts = new ArrayList<>();

  @Option(
      names = "--quote",
      paramLabel = "CHAR|none",
      description = "What quotes a field. Default: \"")
  private @Nullable String quote;

  @Option(
      names = "--escape",
      paramLabel = "CHAR",
      description = "What makes the next character plain text.")
  private @Nullable String escape;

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

  /** Returns the input's path if it is a single one, read as it is. */
  public @Nullable Path onlyFile() {
    return files.size() == 1 && !source ? files.get(0) : null;
  }

  public boolean hasLets() {
    return !lets.isEmpty();
  }

  public boolean hasSeveralFiles() {
    return TableFile.filesOf(files).size() > 1;
  }

  /**
   * Opens the input.
   *
   * @param skipping filters by which files in {@code key=value} folders may be left unopened
   * @param willLoad whether every row will be kept, for which native memory can get ready meanwhile
   */
  public TableFile open(
      Console console, ResourceOptions resources, List<Filter> skipping, boolean willLoad) {
    if (lets.isEmpty()) {
      return openStored(console, resources, skipping, willLoad);
    }
    Lets computed = new Lets(lets);
    TableFile file = openStored(console, resources, skipping, willLoad);
    // A column that an expression names may be in the skipped files alone.
    if (!skipping.isEmpty() && hasSeveralFiles() && !computed.fit(file)) {
      file.close();
      file = openStored(console, resources, List.of(), willLoad);
    }
    return computed.addTo(file);
  }

  private TableFile openStored(
      Console console, ResourceOptions resources, List<Filter> skipping, boolean willLoad) {
    ReadOptions options =
        overrides()
            .threads(resources.threads())
            .allocator(resources.allocator())
            .tempDir(resources.tempDir())
            .progress(console.progress())
            .partitionFilters(skipping)
            .build();
    requireLaterFiles();
    if (files.contains(STANDARD_INPUT)) {
      if (onlyFile() == null) {
        throw new UsageException(
            source && files.size() == 1
                ? "--source needs named files, and standard input has no name."
                : "Standard input (-) is read alone. Among files, call it /dev/stdin.");
      }
      return TableFile.openLazily(
          willLoad ? new PreloadingStream(console.in()) : console.in(), "standard input", options);
    }
    if (willLoad && files.get(0).toFile().length() >= LARGE_BYTES) {
      OffHeap.preload();
    }
    return TableFile.openLazily(files, options);
  }

  /** In {@code --min price distance}, the second column is taken for a file. */
  private void requireLaterFiles() {
    for (Path file : files.subList(1, files.size())) {
      if (!file.equals(STANDARD_INPUT)
          && !Files.exists(file)
          && TableFile.filesOf(List.of(file)).equals(List.of(file))) {
        throw new UsageException(
            "There is no file '"
                + file
                + "'. Join columns with commas, and put quotes around a name with spaces.");
      }
    }
  }

  /** Refuses an output that is an input, under whatever name. */
  public void refuseAsOutput(Path output) {
    for (Path file : Files.exists(output) ? TableFile.filesOf(files) : List.<Path>of()) {
      if (AtomicFile.isSameFile(
          file.equals(STANDARD_INPUT) ? Path.of("/dev/stdin") : file, output)) {
        throw new UsageException(
            "The output " + output + " is the input, which would be lost. Choose another name.");
      }
    }
  }

  private ReadOptions.Builder overrides() {
    ReadOptions.Builder options = ReadOptions.builder().missingTexts(missingTexts);
    if (sets) {
      options.addSets();
    }
    if (sheet != null) {
      options.sheet(sheet);
    }
    if (jsonPath != null) {
      options.jsonPath(jsonPath);
    }
    if (quote != null) {
      options.quote(
          quote.equalsIgnoreCase("none") ? null : Character.valueOf(character("--quote", quote)));
    }
    if (escape != null) {
      options.escape(character("--escape", escape));
    }
    if (source) {
      options.addSource();
    }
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
