package io.skyline.options.internal;

import io.skyline.Criterion;
import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.Score;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for {@code --best}, {@code --weights} and {@code --score}. Not thread-safe. */
public final class BestOptions {
  @Option(
      names = "--best",
      paramLabel = "K",
      description = "The K best compromises in the skyline of each group. Adds 'score'.")
  private @Nullable String best;

  @Option(
      names = "--weights",
      paramLabel = "COL=W,...",
      description = "How much each criterion counts for --best. Default: 1 each.")
  private List<String> weights = new ArrayList<>();

  @Option(
      names = "--score",
      paramLabel = "NAME",
      description = "For --best: distance (default), sum (finds the knee) or worst.")
  private @Nullable String score;

  /** Creates the options with nothing set, for picocli to fill. */
  public BestOptions() {}

  boolean isGiven() {
    return best != null;
  }

  Query applyTo(Query criteria, ColumnNames names) {
    if (best == null) {
      if (score != null || !weights.isEmpty()) {
        throw new InvalidQueryException(
            (weights.isEmpty() ? "--score" : "--weights")
                + " serves only --best. Add --best 1, or leave it out.");
      }
      return criteria;
    }
    Query query = criteria.best(RankingOptions.count("--best", best, ""));
    List<ColumnValue> items = new ArrayList<>();
    for (String list : weights) {
      items.addAll(ColumnValue.parse(list, names, "--weights needs COL=W,... such as price=2"));
    }
    requireOneScale(items, query);
    for (ColumnValue item : items) {
      double weight = item.number("--weights needs a number such as 2 or 0.5");
      query = query.weight(criterion(query, item.column()), weight);
    }
    return score == null ? query : query.score(formula(score));
  }

  /** Beside a default weight of 1, price=70% would make price count less than the rest. */
  private static void requireOneScale(List<ColumnValue> items, Query query) {
    int percentages = 0;
    for (ColumnValue item : items) {
      percentages += item.isPercent() ? 1 : 0;
    }
    if (percentages > 0 && percentages < query.criteria().size()) {
      throw new InvalidQueryException(
          "--weights has a percentage for only some criteria. Give one for each, or use plain"
              + " numbers, where the default is 1.");
    }
  }

  private static String criterion(Query query, String column) {
    for (Criterion criterion : query.criteria()) {
      if (criterion.column().equals(column)) {
        return column;
      }
    }
    throw new InvalidQueryException(
        "--weights names '" + column + "', but only a column of --min, --max or --order has one.");
  }

  private static Score formula(String name) {
    for (Score score : Score.values()) {
      if (score.name().equalsIgnoreCase(name)) {
        return score;
      }
    }
    throw new InvalidQueryException("--score is distance, sum or worst, not '" + name + "'.");
  }
}
