package io.skyline.options.internal;

import io.skyline.Criterion;
import io.skyline.InvalidQueryException;
import io.skyline.Query;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The mixin for {@code --layers}, {@code --skyband}, {@code --top} and {@code --epsilon}. Not
 * thread-safe.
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
      description = "Thin the skyline to one row per box of width E.")
  private List<String> epsilons = new ArrayList<>();

  /** Creates the options with nothing set, for picocli to fill. */
  public RankingOptions() {}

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
    for (String list : epsilons) {
      query = withEpsilons(query, list, names);
    }
    return query;
  }

  /** Reads {@code COLS=E} items. An item runs to the first comma after its width. */
  private static Query withEpsilons(Query criteria, String list, ColumnNames names) {
    Query query = criteria;
    int start = 0;
    do {
      int equals = list.indexOf('=', start);
      if (equals < 0) {
        throw new InvalidQueryException(
            "--epsilon needs COL=E,... such as price=10,distance=0.5, not '" + list + "'.");
      }
      int comma = list.indexOf(',', equals);
      // With no further width after it, a comma can only be a decimal one, which is refused.
      int end = comma < 0 || list.substring(comma).matches(",\\d+") ? list.length() : comma;
      equals = list.lastIndexOf('=', end - 1);
      double width = width(list.substring(equals + 1, end).strip());
      for (int index : names.resolve(list.substring(start, equals))) {
        query = query.epsilon(numericCriterion(query, names.label(index)), width);
      }
      start = end + 1;
    } while (start <= list.length());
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

  private static double width(String text) {
    try {
      return text.endsWith("%")
          ? new BigDecimal(text.substring(0, text.length() - 1)).movePointLeft(2).doubleValue()
          : StandardLiterals.real(text);
    } catch (NumberFormatException notANumber) {
      throw new InvalidQueryException("--epsilon needs a width such as 0.5, not '" + text + "'.");
    }
  }

  private static long count(String option, String text, String alternative) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException notANumber) {
      throw new InvalidQueryException(
          option + " needs a whole number" + alternative + ", not '" + text + "'.");
    }
  }
}
