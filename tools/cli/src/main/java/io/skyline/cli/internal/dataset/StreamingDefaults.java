package io.skyline.cli.internal.dataset;

import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The resource options of a command that reads each cell once, and so gains nothing from memory.
 */
public final class StreamingDefaults {
  private StreamingDefaults() {}

  /** Sets a small {@code --memory}, unless the user has chosen one. */
  public static void limitMemory(CommandSpec command) {
    setIfAbsent(command.findOption("--memory"), "64m");
  }

  /** Sets {@code --temp-dir}, unless the user has. The system's own may well be held in memory. */
  public static void spillBeside(CommandSpec command, Path output) {
    setIfAbsent(command.findOption("--temp-dir"), output.toAbsolutePath().resolveSibling(""));
  }

  private static void setIfAbsent(OptionSpec option, Object value) {
    if (option.getValue() == null) {
      option.setValue(value);
    }
  }
}
