package io.skyline.cli.internal.command;

import io.skyline.Algorithm;
import io.skyline.Engine;
import io.skyline.Filter;
import io.skyline.InvalidCellException;
import io.skyline.InvalidQueryException;
import io.skyline.Ranking;
import io.skyline.RowSet;
import io.skyline.cli.internal.console.Console;
import io.skyline.cli.internal.option.Choices;
import io.skyline.cli.internal.option.Destination;
import io.skyline.cli.internal.option.InputOptions;
import io.skyline.cli.internal.option.OutputOptions;
import io.skyline.cli.internal.option.ResourceOptions;
import io.skyline.cli.internal.option.ShapeOptions;
import io.skyline.cli.internal.query.CopiesNotice;
import io.skyline.cli.internal.query.Engines;
import io.skyline.cli.internal.query.LoadedQuery;
import io.skyline.cli.internal.query.PlotFile;
import io.skyline.cli.internal.query.ResultPrinter;
import io.skyline.cli.internal.query.RunReport;
import io.skyline.io.TableFile;
import io.skyline.io.internal.write.Answer;
import io.skyline.io.internal.write.Shape;
import io.skyline.options.internal.ColumnNames;
import io.skyline.options.internal.CriteriaOptions;
import io.skyline.options.internal.RankingOptions;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code skyline query}. */
@Command(
    name = "query",
    description = {
      "Print the rows that no other row beats on every criterion.",
      "COLS is a comma list of names, positions from 1, or ranges such as 1-8."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  skyline query hotels.csv --min price,distance --max rating",
      "  skyline query hotels.csv --min price --order 'board=full,half,breakfast,none'",
      "  skyline query hotels.csv --min price --max rating --by city --where 'stars>=3'",
      "  skyline query hotels.csv --min price --max rating --top 5 --plot top.html",
      "  skyline query hotels.csv --min price --max rating --best 3 --sort score",
      "  skyline query runs.parquet --min loss,seconds --layers 3 -o best.csv",
      "  skyline query 'runs/*.csv' --source --min loss,seconds"
    })
final class QueryCommand extends Subcommand {
  @Mixin private CriteriaOptions criteria = new CriteriaOptions();
  @Mixin private RankingOptions ranking = new RankingOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private ShapeOptions shaping = new ShapeOptions();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private ResourceOptions resources = new ResourceOptions();

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "auto (default), sdi-bfs, sdi-dfs, bnl, sfs or salsa.")
  private String algorithmName = "auto";

  @Option(names = "--stats", description = "One JSON line of times and counters on standard error.")
  private boolean stats;

  @Override
  public void run(Console console) throws IOException {
    Algorithm algorithm = Choices.parse("--algorithm", algorithmName, Algorithm.values());
    shaping.check(output);
    boolean plots = output.plot().file() != null;
    // A plot shows the dominated rows too, and the paper's algorithms are measured on all of them.
    boolean needsEveryRow = plots || algorithm != Algorithm.AUTO;
    // Ids run through all the files, so whoever sees them needs even the skipped ones counted.
    boolean showsIds = output.content() == OutputOptions.Content.IDS || plots;
    List<Filter> skipping = showsIds || shaping.marks() ? List.of() : criteria.plainFilters();
    RunReport report = new RunReport(algorithm, resources.threads());
    try (Destination destination = output.open(input, console);
        PlotFile plot = PlotFile.open(output.plot(), console);
        TableFile file = open(console, skipping, needsEveryRow)) {
      Shape shape = shaping.resolve(file, ranking.ranking());
      LoadedQuery loaded = read(file, plot, needsEveryRow);
      report.endReading(loaded.input().rowsRead());
      try (Engine engine = Engines.create(loaded, algorithm, resources, console)) {
        ResultPrinter printer = new ResultPrinter(loaded, output, shape, destination, console);
        RowSet result = answer(loaded, engine, printer, report);
        String copies = result == null ? null : followUp(loaded, result, plot, console);
        report.endWriting();
        destination.commit();
        loaded.reportNotices(console);
        if (plot != null) {
          plot.reportNotices(console);
        }
        if (copies != null) {
          console.message(copies);
        }
        shaping.reportHiddenMarks(shape, file, ranking.ranking(), console);
        printer.reportOmissions();
        if (printer.showsTableOnTerminal()) {
          console.errorLine(report.summary(loaded.query()));
        }
      } catch (InvalidCellException invalid) {
        throw loaded.locate(invalid);
      }
    }
    if (stats) {
      console.errorLine(report.json());
    }
  }

  /** A column that the query names may be in the skipped files alone. */
  private TableFile open(Console console, List<Filter> skipping, boolean needsEveryRow) {
    TableFile file = input.open(console, resources, skipping, needsEveryRow);
    if (!skipping.isEmpty() && input.hasSeveralFiles()) {
      try {
        criteria.requireFit(new ColumnNames(file.columnNames(), file.fieldNames()));
      } catch (InvalidQueryException unknown) {
        file.close();
        return input.open(console, resources, List.of(), needsEveryRow);
      }
    }
    return file;
  }

  private LoadedQuery read(TableFile file, @Nullable PlotFile plot, boolean needsEveryRow) {
    if (plot != null) {
      plot.resolve(file, criteria);
    }
    LoadedQuery loaded = LoadedQuery.read(file, criteria, ranking, needsEveryRow);
    if (plot != null) {
      plot.check(loaded);
    }
    return loaded;
  }

  /** Returns the result, or null if it was printed as it was found and nothing else needs it. */
  private @Nullable RowSet answer(
      LoadedQuery loaded, Engine engine, ResultPrinter printer, RunReport report)
      throws IOException {
    // No score is certain before the whole skyline is.
    if (output.isProgressive() && loaded.query().ranking() != Ranking.BEST) {
      printer.printAsFound(engine);
      report.endSearch(engine.stats());
      // These need the whole result in order, which a progressive search does not keep.
      boolean isNeeded = output.plot().file() != null || CopiesNotice.concerns(loaded.query());
      return isNeeded ? loaded.input().run(engine) : null;
    }
    Answer answer = printer.search(engine);
    report.endSearch(engine.stats());
    printer.print(answer);
    return answer.result();
  }

  /** Draws the plot, and returns any notice of copies. Both search while the result is held. */
  private @Nullable String followUp(
      LoadedQuery loaded, RowSet result, @Nullable PlotFile plot, Console console)
      throws IOException {
    boolean mayHaveCopies = CopiesNotice.concerns(loaded.query());
    if (plot == null && !mayHaveCopies) {
      return null;
    }
    try (Engine spare = Engines.create(loaded, Algorithm.AUTO, resources, console)) {
      if (plot != null) {
        plot.write(loaded, result, spare);
      }
      return mayHaveCopies ? CopiesNotice.describe(loaded, result, spare) : null;
    }
  }
}
