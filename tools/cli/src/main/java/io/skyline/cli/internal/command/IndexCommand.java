package io.skyline.cli.internal.command;

import io.skyline.Column;
import io.skyline.cli.internal.console.Console;
import io.skyline.cli.internal.option.ResourceOptions;
import io.skyline.offheap.Dataset;
import io.skyline.offheap.IndexBuilder;
import io.skyline.options.internal.ColumnNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code skyline index}. */
@Command(
    name = "index",
    description = "Store sorted indexes beside a dataset, for later queries to use.",
    footerHeading = "%nExample:%n",
    footer = "  skyline index offers.sky --columns price,rating")
final class IndexCommand extends Subcommand {
  @Parameters(paramLabel = "DATA.sky", description = "The dataset.")
  private Path path = Path.of("");

  @Option(
      names = "--columns",
      paramLabel = "COLS",
      description = "Add these to the columns already indexed. Default: all but text.")
  private List<String> columns = new ArrayList<>();

  @Mixin private ResourceOptions resources = new ResourceOptions();

  @Override
  public void run(Console console) {
    IndexBuilder builder =
        new IndexBuilder()
            .allocator(resources.allocator())
            .parallel(resources.executor(), resources.threads())
            .progress(console.progress());
    if (columns.isEmpty()) {
      builder.buildAll(path);
    } else {
      builder.buildAt(path, positions());
    }
  }

  private int[] positions() {
    try (Dataset dataset = Dataset.openWithoutIndexes(path)) {
      ColumnNames names = new ColumnNames(dataset.columns().stream().map(Column::name).toList());
      return columns.stream()
          .flatMap(list -> names.resolve(list).stream())
          .mapToInt(Integer::intValue)
          .toArray();
    }
  }
}
