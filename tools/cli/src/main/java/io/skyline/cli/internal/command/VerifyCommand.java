package io.skyline.cli.internal.command;

import io.skyline.cli.internal.console.Console;
import io.skyline.cli.internal.dataset.Summary;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.offheap.Dataset;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code skyline verify}. */
@Command(
    name = "verify",
    description = "Check every checksum of a dataset and its indexes.",
    footerHeading = "%nExample:%n",
    footer = "  skyline verify offers.sky")
final class VerifyCommand extends Subcommand {
  @Parameters(paramLabel = "DATA.sky", description = "The dataset.")
  private Path path = Path.of("");

  @Override
  public void run(Console console) throws IOException {
    try (Dataset dataset = Dataset.open(path)) {
      dataset.verify(console.progress());
      console.clearProgress();
      console.print(
          "%s: OK (rows: %d, columns: %d, indexes: %d)\n"
              .formatted(
                  TerminalText.escape(path.toString()),
                  dataset.rowCount(),
                  dataset.columns().size(),
                  Summary.countIndexes(dataset)));
    }
  }
}
