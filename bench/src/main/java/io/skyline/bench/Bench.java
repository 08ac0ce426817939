package io.skyline.bench;

import io.skyline.SkylineException;
import io.skyline.bench.against.AgainstCommand;
import io.skyline.bench.compare.CompareCommand;
import io.skyline.bench.dynamic.DynamicCommand;
import io.skyline.bench.formats.CsvCommand;
import io.skyline.bench.formats.FilesCommand;
import io.skyline.bench.formats.ParquetCommand;
import io.skyline.bench.jmh.JmhCommand;
import io.skyline.bench.latency.EmbeddingCommand;
import io.skyline.bench.latency.LatencyCommand;
import io.skyline.bench.measure.TimeCommand;
import io.skyline.bench.measure.WorkloadsCommand;
import io.skyline.bench.peer.BuzdalovCommand;
import io.skyline.bench.scale.ScaleCommand;
import io.skyline.bench.spark.SparkCommand;
import io.skyline.bench.suite.CliffsCommand;
import io.skyline.bench.suite.PaperCommand;
import io.skyline.bench.suite.RankingCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code bench/run}. Each benchmark is a subcommand. */
@Command(
    name = "bench/run",
    description = "Measures Skyline. Tables go to standard output, progress to standard error.",
    subcommands = {
      TimeCommand.class,
      WorkloadsCommand.class,
      JmhCommand.class,
      CompareCommand.class,
      AgainstCommand.class,
      BuzdalovCommand.class,
      PaperCommand.class,
      CliffsCommand.class,
      RankingCommand.class,
      FilesCommand.class,
      CsvCommand.class,
      LatencyCommand.class,
      EmbeddingCommand.class,
      DynamicCommand.class,
      ScaleCommand.class,
      ParquetCommand.class,
      SparkCommand.class,
    })
public final class Bench {
  @Option(
      names = "--help",
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Bench() {}

  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Bench())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof SkylineException)) {
                throw failure;
              }
              command.getErr().println(failure.getMessage());
              return CommandLine.ExitCode.SOFTWARE;
            });
  }
}
