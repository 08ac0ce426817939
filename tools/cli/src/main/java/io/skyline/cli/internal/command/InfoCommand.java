package io.skyline.cli.internal.command;

import io.skyline.cli.internal.console.Console;
import io.skyline.cli.internal.dataset.Summary;
import io.skyline.cli.internal.option.InputOptions;
import io.skyline.cli.internal.option.ResourceOptions;
import io.skyline.io.TableFile;
import io.skyline.offheap.Dataset;
import io.skyline.offheap.DatasetException;
import io.skyline.offheap.internal.file.FileKind;
import io.skyline.options.internal.WhereOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code skyline info}. */
@Command(
    name = "info",
    description = "Show a file's rows, columns, types, missing cells and indexes.",
    footerHeading = "%nExample:%n",
    footer = "  skyline info hotels.csv")
final class InfoCommand extends Subcommand {
  @Mixin private WhereOptions where = new WhereOptions();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private ResourceOptions resources = new ResourceOptions();

  @Override
  public void run(Console console) throws IOException {
    Path path = input.onlyFile();
    boolean isAsStored = !input.hasLets() && where.conditions().isEmpty();
    if (path != null && isAsStored && FileKind.DATASET.marks(path)) {
      try (Dataset dataset = openDespiteIndexes(path, console)) {
        console.print(Summary.of(path, dataset));
      }
      return;
    }
    try (TableFile file = input.open(console, resources, List.of(), true)) {
      String summary = Summary.of(file, file.loadWhere(where.conditions()));
      console.clearProgress();
      console.print(summary);
      file.notices().forEach(console::message);
    }
  }

  /** Unusable indexes are something to tell, not a reason to tell nothing. */
  private static Dataset openDespiteIndexes(Path path, Console console) {
    try {
      return Dataset.open(path);
    } catch (DatasetException unusable) {
      Dataset dataset = Dataset.openWithoutIndexes(path);
      console.message(String.valueOf(unusable.getMessage()));
      return dataset;
    }
  }
}
