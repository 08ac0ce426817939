package io.skyline.cli.internal.command;

import io.skyline.Algorithm;
import io.skyline.Engine;
import io.skyline.Explanation;
import io.skyline.InvalidCellException;
import io.skyline.cli.internal.console.Console;
import io.skyline.cli.internal.option.InputOptions;
import io.skyline.cli.internal.option.ResourceOptions;
import io.skyline.cli.internal.option.UsageException;
import io.skyline.cli.internal.query.Engines;
import io.skyline.cli.internal.query.ExplanationText;
import io.skyline.cli.internal.query.LoadedQuery;
import io.skyline.io.TableFile;
import io.skyline.options.internal.BestOptions;
import io.skyline.options.internal.CriteriaOptions;
import io.skyline.options.internal.RankingOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code skyline explain}. */
@Command(
    name = "explain",
    description = "Say why a row is in or out, which rows beat it, and how it scored.",
    footerHeading = "%nExample:%n",
    footer = "  skyline explain hotels.csv --row 3 --min price,distance --max rating")
final class ExplainCommand extends Subcommand {
  private static final int MOST_CLOSEST = 100;

  @Option(
      names = "--row",
      paramLabel = "N",
      required = true,
      description = "The row's id: data rows count from 0.")
  private long row;

  @Option(
      names = "--closest",
      paramLabel = "K",
      description = "How many of the rows that beat it to show. Default: 3.")
  private int closest = 3;

  /** Known only so that they can be refused with a reason. */
  @Option(
      names = {"--layers", "--skyband", "--top", "--epsilon"},
      hidden = true)
  private List<String> rankings = new ArrayList<>();

  @Mixin private CriteriaOptions criteria = new CriteriaOptions();
  @Mixin private BestOptions best = new BestOptions();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private ResourceOptions resources = new ResourceOptions();

  @Override
  public void run(Console console) throws IOException {
    if (!rankings.isEmpty()) {
      throw new UsageException(
          "explain is about the plain skyline and --best. Drop --layers, --skyband, --top and --epsilon.");
    }
    if (closest < 1 || closest > MOST_CLOSEST) {
      throw new UsageException("--closest is from 1 to " + MOST_CLOSEST + ", not " + closest + ".");
    }
    try (TableFile file = input.open(console, resources, List.of(), true)) {
      LoadedQuery loaded = LoadedQuery.read(file, criteria, new RankingOptions(best), true);
      requireRow(file, loaded.table().rowCount());
      try (Engine engine = Engines.create(loaded, Algorithm.AUTO, resources, console)) {
        Explanation explanation = engine.explain(loaded.table(), loaded.query(), row, closest);
        console.clearProgress();
        console.print(new ExplanationText(loaded, row, explanation).render());
      } catch (InvalidCellException invalid) {
        throw loaded.locate(invalid);
      }
      loaded.reportNotices(console);
    }
  }

  private void requireRow(TableFile file, long rows) {
    if (row < 0 || row >= rows) {
      String range = rows == 0 ? "It has no rows." : "Its ids run from 0 to " + (rows - 1) + ".";
      throw new UsageException(file.name() + " has no row " + row + ". " + range);
    }
  }
}
