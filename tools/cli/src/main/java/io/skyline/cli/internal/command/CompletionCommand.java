package io.skyline.cli.internal.command;

import io.skyline.cli.internal.console.Console;
import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code skyline completion}. */
@Command(
    name = "completion",
    description = "Print the completion script for bash and zsh.",
    footerHeading = "%nExample:%n",
    footer = "  source <(skyline completion)")
final class CompletionCommand extends Subcommand {
  @Override
  public void run(Console console) throws IOException {
    console.print(AutoComplete.bash("skyline", Commands.all()));
  }
}
