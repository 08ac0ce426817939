package io.skyline.cli.internal.command;

import io.skyline.ProgressListener;
import io.skyline.Query;
import io.skyline.Table;
import io.skyline.cli.internal.console.Console;
import io.skyline.cli.internal.option.Choices;
import io.skyline.cli.internal.option.Destination;
import io.skyline.cli.internal.option.UsageException;
import io.skyline.io.internal.generate.Distribution;
import io.skyline.io.internal.write.TextOutput;
import io.skyline.offheap.DatasetWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code skyline generate}. */
@Command(
    name = "generate",
    description = "Write synthetic rows, with values from 0 to 1 and no header.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  skyline generate anti --rows 1000000 --dims 8 -o anti.csv",
      "  skyline generate indep --rows 125000000 --dims 8 -o big.sky"
    })
final class GenerateCommand extends Subcommand {
  private static final int DECIMALS = 7;
  private static final int ROWS_PER_REPORT = 4096;
  private static final int CELLS_PER_BATCH = 1 << 16;
  private static final String PHASE = "generate";

  @Parameters(
      paramLabel = "KIND",
      description = "indep (independent), corr (correlated) or anti (anti-correlated).")
  private String kind = "";

  @Option(names = "--rows", paramLabel = "N", required = true, description = "How many rows.")
  private long rows;

  @Option(names = "--dims", paramLabel = "D", required = true, description = "How many columns.")
  private int dimensions;

  @Option(names = "--seed", paramLabel = "S", description = "Fixes the rows. Default: 1.")
  private long seed = 1;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A .csv, .tsv or .sky file. Default: CSV on standard output.")
  private @Nullable Path output;

  @Override
  public void run(Console console) throws IOException {
    Distribution distribution = Choices.parse("The distribution", kind, Distribution.values());
    if (rows < 0) {
      throw new UsageException("--rows is 0 or more, not " + rows + ".");
    }
    if (dimensions < 1 || dimensions > Query.MAX_CRITERIA) {
      throw new UsageException(
          "--dims is from 1 to " + Query.MAX_CRITERIA + ", not " + dimensions + ".");
    }
    switch (Destination.extension(output)) {
      case "", "csv", "txt", "dat" -> writeText(distribution, ',', console);
      case "tsv", "tab" -> writeText(distribution, '\t', console);
      case "sky" -> writeDataset(distribution, Objects.requireNonNull(output), console.progress());
      default ->
          throw new UsageException("generate writes .csv, .tsv or .sky, not '" + output + "'.");
    }
  }

  private void writeDataset(Distribution distribution, Path path, ProgressListener progress) {
    if (Destination.isCompressed(path)) {
      throw new UsageException("A dataset is mapped, so it cannot be compressed. Drop the .gz.");
    }
    SplittableRandom random = new SplittableRandom(seed);
    try (DatasetWriter writer = DatasetWriter.create(path)) {
      long done = 0;
      do {
        progress.update(PHASE, done, rows);
        int size = (int) Math.min(CELLS_PER_BATCH / dimensions, rows - done);
        writer.append(batch(distribution, random, size));
        done += size;
      } while (done < rows);
      writer.commit();
    }
  }

  /** The values and the names are those that importing the generated text would give. */
  private Table batch(Distribution distribution, SplittableRandom random, int size) {
    double[][] columns = new double[dimensions][size];
    double[] values = new double[dimensions];
    for (int row = 0; row < size; row++) {
      distribution.fillRounded(random, values);
      for (int column = 0; column < dimensions; column++) {
        columns[column][row] = values[column];
      }
    }
    Table.Builder table = Table.builder();
    for (int column = 0; column < dimensions; column++) {
      table.doubles(Integer.toString(column + 1), columns[column]);
    }
    return table.build();
  }

  private void writeText(Distribution distribution, char delimiter, Console console)
      throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    double[] values = new double[dimensions];
    ProgressListener progress = console.progress();
    try (Destination destination = Destination.open(output, console)) {
      TextOutput out = new TextOutput(destination.stream());
      for (long row = 0; row < rows; row++) {
        if (row % ROWS_PER_REPORT == 0) {
          progress.update(PHASE, row, rows);
        }
        distribution.fill(random, values);
        writeLine(values, delimiter, out);
      }
      out.flush();
      destination.commit();
    }
  }

  private static void writeLine(double[] values, char delimiter, TextOutput out)
      throws IOException {
    for (int column = 0; column < values.length; column++) {
      out.ascii('0');
      out.ascii('.');
      out.digits(Distribution.decimals(values[column]), DECIMALS);
      out.ascii(column + 1 == values.length ? '\n' : delimiter);
    }
  }
}
