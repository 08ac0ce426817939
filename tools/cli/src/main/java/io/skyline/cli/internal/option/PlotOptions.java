package io.skyline.cli.internal.option;

import io.skyline.offheap.internal.file.AtomicFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for {@code --plot}, {@code --label} and {@code --log}. */
public final class PlotOptions {
  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the result in an .html or .svg file.")
  private @Nullable Path file;

  @Option(
      names = "--label",
      paramLabel = "COL",
      description = "Name the plot's result points by this column.")
  private @Nullable String label;

  @Option(
      names = "--log",
      paramLabel = "COLS",
      description = "Criteria that the plot gives logarithmic axes.")
  private List<String> logarithmic = new ArrayList<>();

  /** Returns null if no plot was asked for. */
  public @Nullable Path file() {
    return file;
  }

  public @Nullable String label() {
    return label;
  }

  /** Returns the comma lists of {@code --log}. */
  public List<String> logarithmic() {
    return logarithmic;
  }

  /** Checks what needs no columns. {@code output} is the file of {@code -o}. */
  public void check(InputOptions input, @Nullable Path output) {
    if (file == null) {
      if (label != null || !logarithmic.isEmpty()) {
        throw new UsageException(
            (label != null ? "--label" : "--log")
                + " is for a plot. Add --plot FILE.svg or --plot FILE.html.");
      }
      return;
    }
    String extension = Destination.extension(file);
    if (!extension.equals("html") && !extension.equals("htm") && !extension.equals("svg")) {
      throw new UsageException("--plot needs a name in .html or .svg, not '" + file + "'.");
    }
    input.refuseAsOutput(file);
    if (output != null
        && (AtomicFile.isSameFile(output, file)
            || output.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize()))) {
      throw new UsageException("-o and --plot both name " + file + ". Give each its own file.");
    }
  }
}
