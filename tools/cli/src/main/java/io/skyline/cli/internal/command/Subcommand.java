package io.skyline.cli.internal.command;

import io.skyline.cli.internal.console.Console;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One command. picocli fills its fields; {@link Commands} lists them all. */
@Command(sortOptions = false, abbreviateSynopsis = true)
public abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Does the work. To fail, it throws: the kind of exception decides the exit code. */
  public abstract void run(Console console) throws IOException;
}
