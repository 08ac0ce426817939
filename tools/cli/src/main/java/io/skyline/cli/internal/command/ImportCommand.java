package io.skyline.cli.internal.command;

import io.skyline.cli.internal.console.Console;
import io.skyline.cli.internal.dataset.StreamingDefaults;
import io.skyline.cli.internal.option.Destination;
import io.skyline.cli.internal.option.InputOptions;
import io.skyline.cli.internal.option.ResourceOptions;
import io.skyline.cli.internal.option.UsageException;
import io.skyline.io.TableFile;
import io.skyline.offheap.Dataset;
import io.skyline.offheap.DatasetException;
import io.skyline.offheap.DatasetWriter;
import io.skyline.offheap.internal.memory.PageTrimmer;
import io.skyline.options.internal.WhereOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code skyline import}. */
@Command(
    name = "import",
    description = "Convert a table to a dataset, which later commands map instead of parsing.",
    footerHeading = "%nExample:%n",
    footer = "  skyline import offers.csv -o offers.sky")
final class ImportCommand extends Subcommand {
  /** An output with such a name is a slip, which could replace a file of that format. */
  private static final Set<String> OTHER_FORMATS =
      Set.of("csv", "tsv", "txt", "json", "jsonl", "parquet", "npy", "xlsx", "idx");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DATA.sky",
      required = true,
      description = "The dataset to write.")
  private Path output = Path.of("");

  @Mixin private WhereOptions where = new WhereOptions();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private ResourceOptions resources = new ResourceOptions();
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run(Console console) {
    input.refuseAsOutput(output);
    if (output.toString().equals("-") || OTHER_FORMATS.contains(Destination.extension(output))) {
      throw new UsageException("import writes a .sky file, not '" + output + "'.");
    }
    StreamingDefaults.limitMemory(spec);
    StreamingDefaults.spillBeside(spec, output);
    // The output comes first, so that a path that cannot be written fails before a long read.
    try (DatasetWriter writer = DatasetWriter.create(output);
        PageTrimmer trimmer = new PageTrimmer(resources.allocator());
        TableFile file = input.open(console, resources, List.of(), true)) {
      writer.append(file.loadWhere(where.conditions()), console.progress());
      writer.commit();
      file.notices().forEach(console::message);
    }
    warnOfUnusableIndexes(console);
  }

  private void warnOfUnusableIndexes(Console console) {
    if (Files.exists(Dataset.indexPath(output))) {
      try {
        Dataset.open(output).close();
      } catch (DatasetException unusable) {
        console.message(String.valueOf(unusable.getMessage()));
      }
    }
  }
}
