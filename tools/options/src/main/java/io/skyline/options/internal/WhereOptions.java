package io.skyline.options.internal;

import io.skyline.Comparison;
import io.skyline.Criterion;
import io.skyline.Filter;
import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.internal.expression.Comparisons;
import io.skyline.internal.expression.Content;
import io.skyline.internal.expression.Names;
import io.skyline.internal.expression.Node;
import io.skyline.internal.expression.Operator;
import io.skyline.internal.expression.Parser;
import io.skyline.internal.key.Filters;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for {@code --where}. Not thread-safe. */
public final class WhereOptions {
  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description = "Keep only the rows that meet it, as in 'price<=100 and city in (Faro,Porto)'.")
  private List<String> conditions = new ArrayList<>();

  /** Creates the options with nothing set, for picocli to fill. */
  public WhereOptions() {}

  public List<String> conditions() {
    return conditions;
  }

  /** Returns the comparisons that every row seems to need, before the columns are known. */
  List<Filter> plainFilters() {
    List<Filter> plain = new ArrayList<>();
    for (String condition : conditions) {
      plain.addAll(plainFiltersOf(condition));
    }
    return plain;
  }

  /**
   * Returns whether the conditions name only these columns, and require the {@link #plainFilters}
   * whatever the columns hold.
   */
  boolean fits(ColumnNames names) {
    for (String condition : conditions) {
      for (Content content : List.of(Content.SPELLED, Content.TEXT)) {
        Node node = parseOrNull(condition, names.holding(content));
        if (node == null || !requires(node, plainFiltersOf(condition))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Quotes may ask for the order of texts, which a filter cannot tell. */
  private static List<Filter> plainFiltersOf(String condition) {
    List<Filter> plain = new ArrayList<>();
    for (Filter filter : Comparisons.guessFilters(condition)) {
      if (!orders(filter.comparison()) || !condition.contains("'" + filter.value())) {
        plain.add(filter);
      }
    }
    return plain;
  }

  private static boolean requires(Node condition, List<Filter> filters) {
    for (Filter filter : filters) {
      boolean isRequired = false;
      for (Node part : condition.conjuncts()) {
        isRequired |=
            part.isPlainComparison()
                && part.operand(0).text().equalsIgnoreCase(filter.column())
                && part.operator().comparison() == filter.comparison()
                && part.operand(1).text().equals(filter.value());
      }
      if (!isRequired) {
        return false;
      }
    }
    return true;
  }

  /**
   * Adds each condition as a filter if it is one whatever its column holds. Any other stays a text,
   * to be parsed when the types are known.
   */
  Query addTo(Query before, ColumnNames names, FilterValues values) {
    Query query = before;
    for (String condition : conditions) {
      Names columns = names.holding(Content.NUMBERS);
      Node node = parseOrNull(condition, columns);
      refuseAlphabetical(
          node != null ? node : parseOrNull(condition, names.holding(Content.TEXT)),
          query,
          columns);
      query =
          node != null && isFilter(node)
              ? Filters.add(query, filterOf(node, columns, values))
              : query.where(condition);
    }
    return query;
  }

  private static Filter filterOf(Node node, Names columns, FilterValues values) {
    String column = columns.label(node.operand(0).column());
    return new Filter(
        column, node.operator().comparison(), values.parse(column, node.operand(1).text()));
  }

  private static boolean isFilter(Node node) {
    return node.isPlainComparison()
        && node.operand(1).hint().isEmpty()
        && !(orders(node.operator().comparison()) && node.operand(1).operator() == Operator.TEXT);
  }

  private static void refuseAlphabetical(@Nullable Node node, Query query, Names columns) {
    if (node == null) {
      return;
    }
    for (Node operand : node.operands()) {
      refuseAlphabetical(operand, query, columns);
    }
    if (!node.isPlainComparison() || !orders(node.operator().comparison())) {
      return;
    }
    String column = columns.label(node.operand(0).column());
    String value = node.operand(1).text();
    for (Criterion criterion : query.criteria()) {
      if (criterion.column().equals(column)
          && criterion.categories().contains(value)
          && value.matches("\\p{L}.*")) {
        throw new InvalidQueryException(
            "--where would compare '%s' alphabetically, not by its --order. Use =, != or in on it."
                .formatted(column));
      }
    }
  }

  private static boolean orders(Comparison comparison) {
    return comparison != Comparison.EQUAL && comparison != Comparison.NOT_EQUAL;
  }

  private static @Nullable Node parseOrNull(String condition, Names columns) {
    try {
      return Parser.condition(condition, columns);
    } catch (InvalidQueryException perhapsForItsTypes) {
      return null;
    }
  }
}
