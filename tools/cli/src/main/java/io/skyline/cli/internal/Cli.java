package io.skyline.cli.internal;

import io.skyline.cli.internal.command.Commands;
import io.skyline.cli.internal.command.Subcommand;
import io.skyline.cli.internal.console.Console;
import io.skyline.cli.internal.option.UsageException;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help;

/** Runs one command line. */
public final class Cli {
  static {
    // picocli finds these converters by reflection, which costs every run and serves no option.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
  }

  private Cli() {}

  /** Returns the exit code. Every failure has been reported on the console by then. */
  public static int run(Console console, String... arguments) {
    try {
      dispatch(console, arguments);
      console.out().flush();
      return 0;
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError failure) {
      return Failures.report(failure, console);
    } finally {
      console.clearProgress();
    }
  }

  /** Reading a command's annotations is most of a short run, so only the one asked for is read. */
  private static void dispatch(Console console, String[] arguments) throws IOException {
    Subcommand named = arguments.length == 0 ? null : create(arguments[0]);
    if (named != null) {
      execute(named, console, Arrays.copyOfRange(arguments, 1, arguments.length));
    } else if (arguments.length == 0) {
      throw new UsageException(
          "Name a command: " + Commands.listed() + ". 'skyline --help' has examples.");
    } else {
      answerWithoutCommand(console, arguments);
    }
  }

  /** The rehearsal runs whole command lines, so it stands here and not among the commands. */
  public static @Nullable Subcommand create(String name) {
    return name.equals("rehearse") ? new RehearseCommand() : Commands.create(name);
  }

  private static void answerWithoutCommand(Console console, String[] arguments) throws IOException {
    switch (arguments[0]) {
      case "-V", "--version" -> console.print(Version.describe());
      case "-h", "--help", "help" -> {
        if (arguments.length > 1) {
          dispatch(console, new String[] {arguments[1], "--help"});
        } else {
          console.print(Commands.all().getUsageMessage(Help.Ansi.OFF));
        }
      }
      default ->
          throw new UsageException(
              "'%s' is not a command. Start with one of: %s."
                  .formatted(arguments[0], Commands.listed()));
    }
  }

  private static void execute(Subcommand command, Console console, String[] arguments)
      throws IOException {
    CommandLine parser = new CommandLine(command);
    parser.setCommandName("skyline " + parser.getCommandName());
    // A column may be called @timestamp or ${price}.
    parser.setExpandAtFiles(false).setInterpolateVariables(false);
    if (parser.parseArgs(arguments).isUsageHelpRequested()) {
      console.print(parser.setUsageHelpLongOptionsMaxWidth(24).getUsageMessage(Help.Ansi.OFF));
    } else {
      command.run(console);
    }
  }
}
