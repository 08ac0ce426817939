package io.skyline.cli.internal.option;

import io.skyline.cli.internal.console.Console;
import io.skyline.io.internal.write.OutputFormat;
import io.skyline.io.internal.write.WriteOptions;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin that says what of a result is written, where, and in which format. */
public final class OutputOptions {
  /** What {@code --print} may ask for. */
  public enum Content {
    ROWS,
    IDS,
    COUNT
  }

  private enum FormatName {
    CSV,
    TSV,
    JSONL,
    JSON,
    MARKDOWN,
    PARQUET,
    TABLE
  }

  @Option(
      names = "--print",
      paramLabel = "WHAT",
      description = "rows (default), ids (data rows, from 0) or count.")
  private String content = "rows";

  @Option(names = "--progressive", description = "Print each row once it is certain.")
  private boolean progressive;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to a file, in the format of its extension.")
  private @Nullable Path output;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "csv, tsv, jsonl, json, markdown, parquet or table.")
  private @Nullable String format;

  @Option(
      names = "--escape-formulas",
      description = "Keep cells that a spreadsheet would evaluate as text.")
  private boolean escapeFormulas;

  @Mixin private PlotOptions plot = new PlotOptions();

  public Content content() {
    return Choices.parse("--print", content, Content.values());
  }

  public boolean isProgressive() {
    return progressive;
  }

  public PlotOptions plot() {
    return plot;
  }

  /** Checks the options, then opens the output, so that neither fails after a long search. */
  public Destination open(InputOptions input, Console console) throws IOException {
    OutputFormat requested = requestedFormat();
    boolean parquet = requested == OutputFormat.PARQUET;
    // Plain lines are fair Markdown for a file that is only named so, and one count is JSON.
    if ((content() == Content.IDS && requested == OutputFormat.JSON)
        || (content() != Content.ROWS && requested == OutputFormat.MARKDOWN && format != null)) {
      throw new UsageException(
          "--print %s writes plain lines, not %s. Drop one."
              .formatted(content, requested == OutputFormat.JSON ? "JSON" : "Markdown"));
    }
    if (content() != Content.ROWS && parquet) {
      throw new UsageException("--print " + content + " writes plain lines, not Parquet.");
    }
    if (output != null) {
      input.refuseAsOutput(output);
    }
    plot.check(input, output);
    Destination destination = Destination.open(output, console);
    if (parquet && destination.isTerminal()) {
      throw new UsageException("A terminal cannot show Parquet. Add -o FILE.parquet.");
    }
    return destination;
  }

  public WriteOptions writeOptions(Destination destination) {
    OutputFormat requested = requestedFormat();
    OutputFormat fallback = destination.isTerminal() ? OutputFormat.TABLE : OutputFormat.AS_INPUT;
    WriteOptions options = WriteOptions.of(requested == null ? fallback : requested);
    options = escapeFormulas ? options.escapingFormulas() : options;
    return destination.isFile() ? options.keepingEncoding() : options;
  }

  /** Returns whether the rows go to a terminal in no format that was asked for. */
  public boolean fitsTerminal(Destination destination) {
    return destination.isTerminal() && format == null;
  }

  private @Nullable OutputFormat requestedFormat() {
    if (format == null) {
      return formatOfExtension();
    }
    return switch (Choices.parse("--format", format, FormatName.values())) {
      case CSV -> OutputFormat.CSV;
      case TSV -> OutputFormat.TSV;
      case JSONL -> OutputFormat.JSON_LINES;
      case JSON -> OutputFormat.JSON;
      case MARKDOWN -> OutputFormat.MARKDOWN;
      case PARQUET -> OutputFormat.PARQUET;
      case TABLE -> OutputFormat.TABLE;
    };
  }

  private @Nullable OutputFormat formatOfExtension() {
    String extension = Destination.extension(output);
    return switch (extension) {
      case "csv" -> OutputFormat.CSV;
      case "tsv", "tab" -> OutputFormat.TSV;
      case "jsonl", "ndjson" -> OutputFormat.JSON_LINES;
      case "json" -> OutputFormat.JSON;
      case "md", "markdown" -> OutputFormat.MARKDOWN;
      case "parquet" -> OutputFormat.PARQUET;
      // Text under one of these names would mislead whoever opens it.
      case "sky", "npy", "xls", "xlsx", "ods", "html", "svg", "png", "pdf", "zip" ->
          throw new UsageException(
              "-o cannot write ."
                  + extension
                  + ". Use .csv, .tsv, .jsonl, .json, .md or .parquet, or --format.");
      default -> null;
    };
  }
}
