package io.skyline.bench.jmh;

import io.skyline.SkylineException;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.MarkdownTable;
import io.skyline.bench.report.Report;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openjdk.jmh.Main;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Unmatched;

/** Runs JMH, whose forks inherit this JVM's flags, and turns its results into a table. */
@Command(
    name = "jmh",
    description = "Run the JMH suites. Other arguments go to JMH: -h lists them, -l the suites.")
public final class JmhCommand implements Callable<Integer> {
  @Unmatched List<String> arguments = new ArrayList<>();

  @Mixin Report report = new Report();

  @Override
  public Integer call() throws IOException {
    String[] words = arguments.toArray(String[]::new);
    try {
      CommandLineOptions given = new CommandLineOptions(words);
      if (asksForListing(given)) {
        Main.main(words);
      } else {
        report.publish("jmh", tableOf(run(given)));
      }
      return 0;
    } catch (NoBenchmarksException e) {
      throw new SkylineException("No suite matches. `bench/run jmh -l` lists them.", e);
    } catch (CommandLineOptionException | RunnerException e) {
      throw new SkylineException("JMH: " + e.getMessage(), e);
    }
  }

  private static boolean asksForListing(CommandLineOptions given) {
    return given.shouldHelp()
        || given.shouldList()
        || given.shouldListWithParams()
        || given.shouldListProfilers()
        || given.shouldListResultFormats();
  }

  private static Collection<RunResult> run(CommandLineOptions given) throws RunnerException {
    ChainedOptionsBuilder options = new OptionsBuilder().parent(given).shouldFailOnError(true);
    if (given.getIncludes().isEmpty()) {
      options.include(Pattern.quote(Suite.class.getPackageName()));
    }
    VerboseMode verbosity = given.verbosity().orElse(VerboseMode.NORMAL);
    return new Runner(
            options.build(), OutputFormatFactory.createFormatInstance(System.err, verbosity))
        .run();
  }

  private static MarkdownTable tableOf(Collection<RunResult> results) {
    MarkdownTable table =
        new MarkdownTable("Benchmark", "Parameters", "Mean:", "± (99.9%):", "Unit");
    for (RunResult result : results) {
      BenchmarkParams run = result.getParams();
      Result<?> score = result.getPrimaryResult();
      table.add(
          run.getBenchmark().replaceFirst("^([a-z]\\w*\\.)+", ""),
          run.getParamsKeys().stream()
              .map(key -> key + "=" + run.getParam(key))
              .collect(Collectors.joining(" ")),
          Figures.rounded(score.getScore()),
          Double.isNaN(score.getScoreError())
              ? Figures.NONE
              : Figures.rounded(score.getScoreError()),
          score.getScoreUnit());
    }
    return table;
  }
}
