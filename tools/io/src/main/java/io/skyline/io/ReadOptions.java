package io.skyline.io;

import io.skyline.Allocator;
import io.skyline.Filter;
import io.skyline.ProgressListener;
import io.skyline.io.internal.source.ReadTuning;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file. Whatever is not set is detected, as {@code docs/formats.md} describes.
 * Immutable and thread-safe.
 */
public final class ReadOptions {
  private final Builder settings;

  private ReadOptions(Builder settings) {
    this.settings = settings;
  }

  /** Returns the options that detect everything, use all cores and keep columns on the heap. */
  public static ReadOptions defaults() {
    return builder().build();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the delimiter, or null to detect it. */
  public @Nullable Character delimiter() {
    return settings.delimiter;
  }

  /** Returns the encoding, or null to detect it. */
  public @Nullable Charset encoding() {
    return settings.encoding;
  }

  /** Returns the decimal mark, or null to detect it. */
  public @Nullable Character decimal() {
    return settings.decimal;
  }

  /** Returns the date format, or null to detect it. */
  public @Nullable String dateFormat() {
    return settings.dateFormat;
  }

  /** Returns whether the first row is a header, or null to detect it. */
  public @Nullable Boolean header() {
    return settings.header;
  }

  /** Returns the most threads that parse at once. */
  public int threads() {
    return settings.threads;
  }

  /** Returns where loaded columns are kept. */
  public Allocator allocator() {
    return settings.allocator;
  }

  /** Returns the folder for temporary copies. */
  public Path tempDir() {
    return settings.tempDir;
  }

  /** Returns who hears of progress. */
  public ProgressListener progress() {
    return settings.progress;
  }

  /** Returns whether the table has a column that names each row's file. */
  public boolean addsSource() {
    return settings.addsSource;
  }

  /** Returns whether the table has a column that numbers the runs of rows. */
  public boolean addsSets() {
    return settings.addsSets;
  }

  /** Returns the name, or the position from 1, of a sheet or an array; or null for the first. */
  public @Nullable String sheet() {
    return settings.sheet;
  }

  /**
   * Returns the keys, joined by points, that lead to the rows of a JSON document; or null to find
   * them.
   */
  public @Nullable String jsonPath() {
    return settings.jsonPath;
  }

  /** Returns the further spellings of a missing cell. */
  public List<String> missingTexts() {
    return settings.missingTexts;
  }

  /** Returns the character that quotes a field of delimited text, or null if none does. */
  public @Nullable Character quote() {
    return settings.quote;
  }

  /** Returns the character that makes the next one plain text, or null if none does. */
  public @Nullable Character escape() {
    return settings.escape;
  }

  /** Returns the filters that leave files out by their {@code key=value} folders. */
  public List<Filter> partitionFilters() {
    return settings.partitionFilters;
  }

  ReadTuning tuning() {
    return settings.tuning;
  }

  /**
   * Collects options. A value that makes no sense throws {@link InputException}. Not thread-safe.
   */
  public static final class Builder {
    private @Nullable Character delimiter;
    private @Nullable Charset encoding;
    private @Nullable Character decimal;
    private @Nullable String dateFormat;
    private @Nullable Boolean header;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Allocator allocator = Allocator.heap();
    private Path tempDir = Path.of(System.getProperty("java.io.tmpdir"));
    private ProgressListener progress = ProgressListener.NONE;
    private boolean addsSource;
    private boolean addsSets;
    private @Nullable String sheet;
    private @Nullable String jsonPath;
    private List<String> missingTexts = List.of();
    private @Nullable Character quote = '"';
    private @Nullable Character escape;
    private List<Filter> partitionFilters = List.of();
    private ReadTuning tuning = new ReadTuning();

    private Builder() {}

    /** Sets the delimiter, an ASCII character. A space stands for any run of spaces and tabs. */
    public Builder delimiter(char delimiter) {
      if (delimiter == 0 || delimiter > 127 || "\"\r\n".indexOf(delimiter) >= 0) {
        throw new InputException(
            "--delimiter must be an ASCII character other than a quote or a line end.");
      }
      this.delimiter = delimiter;
      return this;
    }

    /** Sets the character encoding. */
    public Builder encoding(Charset encoding) {
      this.encoding = encoding;
      return this;
    }

    /** Sets the decimal mark, {@code '.'} or {@code ','}; the other one then groups digits. */
    public Builder decimal(char decimal) {
      if (decimal != '.' && decimal != ',') {
        throw new InputException("--decimal must be '.' or ',', not '" + decimal + "'.");
      }
      this.decimal = decimal;
      return this;
    }

    /**
     * Sets how dates are written: {@code dmy}, {@code mdy}, {@code ymd}, or a pattern of {@link
     * java.time.format.DateTimeFormatter} such as {@code dd/MM/yyyy}. It is checked on opening.
     */
    public Builder dateFormat(String dateFormat) {
      this.dateFormat = dateFormat;
      return this;
    }

    /** Says whether the first row of the table names the columns. */
    public Builder header(boolean header) {
      this.header = header;
      return this;
    }

    /** Sets the most threads that parse at once. */
    public Builder threads(int threads) {
      if (threads < 1) {
        throw new InputException("--threads must be at least 1, not " + threads + ".");
      }
      this.threads = threads;
      return this;
    }

    /** Sets where loaded columns are kept. For large files, take one from {@code OffHeap}. */
    public Builder allocator(Allocator allocator) {
      this.allocator = allocator;
      return this;
    }

    /**
     * Sets the folder for the temporary copy of a large stream, or a compressed or re-encoded file.
     */
    public Builder tempDir(Path tempDir) {
      this.tempDir = tempDir;
      return this;
    }

    /** Sets who hears of progress. Text formats count bytes; the total is 0 while a stream runs. */
    public Builder progress(ProgressListener progress) {
      this.progress = progress;
      return this;
    }

    /** Adds a last column {@code source}, with each row's file. It has no effect on a stream. */
    public Builder addSource() {
      addsSource = true;
      return this;
    }

    /**
     * Adds a column {@code set}, from 1, which rises at each run of blank or comment lines between
     * rows.
     */
    public Builder addSets() {
      addsSets = true;
      return this;
    }

    /** Chooses a workbook's sheet, or an archive's array, by its name or its position from 1. */
    public Builder sheet(String sheet) {
      this.sheet = sheet;
      return this;
    }

    /** Chooses the rows of a JSON document, by keys joined with points. */
    public Builder jsonPath(String jsonPath) {
      this.jsonPath = jsonPath;
      return this;
    }

    /** Sets further spellings of a missing cell. */
    public Builder missingTexts(List<String> texts) {
      missingTexts = List.copyOf(texts);
      return this;
    }

    /** Sets the ASCII character that quotes a field, or none for null. The default is {@code "}. */
    public Builder quote(@Nullable Character quote) {
      this.quote = quote == null ? null : symbol("--quote", quote);
      return this;
    }

    /** Sets an ASCII character that makes the next one plain text, such as a backslash. */
    public Builder escape(char escape) {
      this.escape = symbol("--escape", escape);
      return this;
    }

    /**
     * Leaves unopened the files whose {@code key=value} folders fail one of these filters. Row ids
     * then count only the other files, and some rows that fail may remain, so a query still needs
     * the filters. A text as a filter's value is read as the folders' values are.
     */
    public Builder partitionFilters(List<Filter> filters) {
      partitionFilters = List.copyOf(filters);
      return this;
    }

    /** Lets a test move the thresholds. */
    Builder tuning(ReadTuning tuning) {
      this.tuning = tuning;
      return this;
    }

    /** Returns the options. */
    public ReadOptions build() {
      Builder copy = new Builder();
      copy.delimiter = delimiter;
      copy.encoding = encoding;
      copy.decimal = decimal;
      copy.dateFormat = dateFormat;
      copy.header = header;
      copy.threads = threads;
      copy.allocator = allocator;
      copy.tempDir = tempDir;
      copy.progress = progress;
      copy.addsSource = addsSource;
      copy.addsSets = addsSets;
      copy.sheet = sheet;
      copy.jsonPath = jsonPath;
      copy.missingTexts = missingTexts;
      copy.quote = quote;
      copy.escape = escape;
      copy.partitionFilters = partitionFilters;
      copy.tuning = tuning;
      return new ReadOptions(copy);
    }

    private static Character symbol(String option, char symbol) {
      if (symbol <= ' ' || symbol > '~' || Character.isLetterOrDigit(symbol)) {
        throw new InputException(option + " must be an ASCII symbol, such as ' or \\.");
      }
      return symbol;
    }
  }
}
