package io.skyline.options.internal;

import io.skyline.Criterion;
import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.Ranking;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The mixin for {@code --layers}, {@code --skyband}, {@code --top}, {@code --best} and {@code
 * --epsilon}. Not thread-safe.
 */
public final class RankingOptions {
  @Option(
      names = "--layers",
      paramLabel = "N|all",
      description = "The first N successive skylines. Adds a column 'layer'.")
  private @Nullable String layers;

  @Option(
      names = "--skyband",
      paramLabel = "K",
      description = "Rows with fewer than K dominators. Adds 'dominators'.")
  private @Nullable String skyband;

  @Option(
      names = "--top",
      paramLabel = "K",
      description = "K rows per group, by layer and then by spread. Adds 'layer'.")
  private @Nullable String top;

  @Option(
      names = "--epsilon",
      paramLabel = "COL=E,...",
      description = "Thin the skyline to one row per box of width E, or of E percent.")
  private List<String> epsilons = new ArrayList<>();

  @Mixin private BestOptions best;

  /** Creates the options with nothing set, for picocli to fill. */
  public RankingOptions() {
    this(new BestOptions());
  }

  /** Creates the options of a command that takes no ranking but {@code --best}. */
  public RankingOptions(BestOptions best) {
    this.best = best;
  }

  /**
   * Returns the query with this ranking.
   *
   * @throws InvalidQueryException if an option is malformed, or two of them contradict each other
   */
  public Query applyTo(Query criteria, ColumnNames names) {
    Query query = criteria;
    if (layers != null) {
      boolean all = layers.equalsIgnoreCase("all");
      query = all ? query.allLayers() : query.layers(count("--layers", layers, " or 'all'"));
    }
    if (skyband != null) {
      query = query.skyband(count("--skyband", skyband, ""));
    }
    if (top != null) {
      query = query.top(count("--top", top, ""));
    }
    query = best.applyTo(query, names);
    for (String list : epsilons) {
      query = withEpsilons(query, list, names);
    }
    return query;
  }

  /** Returns the ranking that is asked for, which is known before the columns are. */
  public Ranking ranking() {
    if (layers != null || top != null) {
      return layers != null ? Ranking.LAYERS : Ranking.TOP;
    }
    return skyband != null ? Ranking.SKYBAND : best.isGiven() ? Ranking.BEST : Ranking.SKYLINE;
  }

  private static Query withEpsilons(Query criteria, String list, ColumnNames names) {
    Query query = criteria;
    String form = "--epsilon needs COL=E,... such as price=10,distance=5%";
    for (ColumnValue item : ColumnValue.parse(list, names, form)) {
      String column = numericCriterion(query, item.column());
      double width = item.number("--epsilon needs a width such as 5% or 0.5");
      query =
          item.isPercent() ? query.relativeEpsilon(column, width) : query.epsilon(column, width);
    }
    return query;
  }

  private static String numericCriterion(Query query, String column) {
    for (Criterion criterion : query.criteria()) {
      if (criterion.column().equals(column) && criterion.categories().isEmpty()) {
        return column;
      }
    }
    throw new InvalidQueryException(
        "--epsilon names '" + column + "', but only a column of --min or --max has boxes.");
  }

  static long count(String option, String text, String alternative) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException notANumber) {
      throw new InvalidQueryException(
          option + " needs a whole number" + alternative + ", not '" + text + "'.");
    }
  }
}
