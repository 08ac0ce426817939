package io.skyline.cli.internal.command;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The list of commands, and the help that introduces them. */
@Command(
    name = "skyline",
    mixinStandardHelpOptions = true,
    description = "Finds the rows of a table that no other row beats on every criterion.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  skyline query hotels.csv --min price,distance --max rating",
      "  skyline explain hotels.csv --row 3 --min price,distance --max rating",
      "  skyline generate anti --rows 100000 --dims 4 | skyline query - --min 1-4",
      "",
      "'skyline COMMAND --help' lists a command's options."
    })
public final class Commands {
  /** What the help lists, in order. */
  private static final List<String> NAMES =
      List.of("query", "explain", "generate", "import", "index", "info", "verify", "completion");

  private Commands() {}

  /** Returns a new command, or null if none has the name. */
  public static @Nullable Subcommand create(String name) {
    return switch (name) {
      case "query" -> new QueryCommand();
      case "explain" -> new ExplainCommand();
      case "generate" -> new GenerateCommand();
      case "import" -> new ImportCommand();
      case "index" -> new IndexCommand();
      case "info" -> new InfoCommand();
      case "verify" -> new VerifyCommand();
      case "completion" -> new CompletionCommand();

      default -> null;
    };
  }

  public static String listed() {
    return String.join(", ", NAMES);
  }

  /** Returns the model of the whole tool, which is slow to build. */
  public static CommandLine all() {
    CommandLine tool = new CommandLine(new Commands());
    for (String name : NAMES) {
      tool.addSubcommand(name, Objects.requireNonNull(create(name)));
    }
    return tool;
  }
}
