package io.skyline.spark.internal.words;

import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.options.internal.ColumnNames;
import io.skyline.options.internal.CriteriaOptions;
import io.skyline.options.internal.RankingOptions;
import io.skyline.spark.internal.row.InputColumns;
import io.skyline.spark.internal.row.SchemaFilters;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that make a query, as a picocli mixin. */
public final class QueryWords {
  @Mixin private final CriteriaOptions criteria = new CriteriaOptions();

  /** Parsed only so that they are refused by name. */
  @Mixin private final RankingOptions ranking = new RankingOptions();

  @Option(names = "--let", hidden = true)
  private List<String> lets = new ArrayList<>();

  public static QueryWords parse(List<String> words) {
    QueryWords parsed = new QueryWords();
    try {
      new CommandLine(parsed).setExpandAtFiles(false).parseArgs(words.toArray(String[]::new));
    } catch (CommandLine.ParameterException malformed) {
      throw new InvalidQueryException(
          malformed.getMessage()
              + ". On Spark the options are --min, --max, --order, --by, --where, --distinct and"
              + " --missing.");
    }
    return parsed;
  }

  public Query toQuery(Dataset<?> input) {
    if (!lets.isEmpty()) {
      throw new InvalidQueryException(
          "Skyline does not run '--let' on Spark. Add the column to the input, or run the query on one machine.");
    }
    InputColumns columns = new InputColumns(input);
    ColumnNames names = new ColumnNames(columns.names(), columns.paths());
    return ranking.applyTo(criteria.toQuery(names, new SchemaFilters(columns)::value), names);
  }
}
