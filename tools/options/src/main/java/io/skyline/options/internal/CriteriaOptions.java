package io.skyline.options.internal;

import io.skyline.Comparison;
import io.skyline.Criterion;
import io.skyline.Filter;
import io.skyline.InvalidQueryException;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import io.skyline.internal.key.Filters;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import picocli.CommandLine.Option;

/**
 * The mixin for {@code --min}, {@code --max}, {@code --order}, {@code --by}, {@code --where},
 * {@code --distinct} and {@code --missing}.
 *
 * <p>Methods throw {@link InvalidQueryException}, with a message for the user, if the options are
 * malformed or do not fit the columns. Not thread-safe.
 */
public final class CriteriaOptions {
  @Option(names = "--min", paramLabel = "COLS", description = "Criteria where smaller is better.")
  private List<String> minimized = new ArrayList<>();

  @Option(names = "--max", paramLabel = "COLS", description = "Criteria where larger is better.")
  private List<String> maximized = new ArrayList<>();

  @Option(
      names = "--order",
      paramLabel = "COL=A,B,...",
      description = "A categorical criterion, best value first.")
  private List<String> orders = new ArrayList<>();

  @Option(names = "--by", paramLabel = "COLS", description = "One skyline per group.")
  private List<String> groups = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "'COL<=V'",
      description = "Filter first, with < <= = != >= or >. A missing cell fails.")
  private List<String> filters = new ArrayList<>();

  @Option(names = "--distinct", description = "Of rows equal on all criteria, keep the first.")
  private boolean distinct;

  @Option(
      names = "--missing",
      paramLabel = "POLICY",
      description = "A missing criterion is: worst (default), skip or error.")
  private String missing = "worst";

  /** Creates the options with nothing set, for picocli to fill. */
  public CriteriaOptions() {}

  /** Returns the 0-based indexes of all columns that the query reads. */
  public SortedSet<Integer> columns(ColumnNames names) {
    requireCriteria(names);
    SortedSet<Integer> columns = new TreeSet<>(resolve(minimized, names));
    columns.addAll(resolve(maximized, names));
    columns.addAll(resolve(groups, names));
    for (String order : orders) {
      columns.add(names.resolveOne(Clause.ofOrder(order, names).column()));
    }
    for (String filter : filters) {
      columns.add(names.resolveOne(Clause.ofFilter(filter, names).column()));
    }
    return columns;
  }

  /** Returns the query, in which each column has its {@linkplain ColumnNames#label label}. */
  public Query toQuery(ColumnNames names, FilterValues values) {
    requireCriteria(names);
    List<String> criteria = new ArrayList<>(minimized);
    criteria.addAll(maximized);
    names.requireOneReadingOfNumbers(criteria);
    Query query = new Query().min(labels(minimized, names)).max(labels(maximized, names));
    for (String order : orders) {
      Clause clause = Clause.ofOrder(order, names);
      String[] categories = OrderValues.split(clause.value()).toArray(new String[0]);
      query = query.order(names.label(names.resolveOne(clause.column())), categories);
    }
    for (String filter : filters) {
      query = withFilter(query, Clause.ofFilter(filter, names), names, values);
    }
    query = query.by(labels(groups, names)).missing(policy());
    return distinct ? query.distinct() : query;
  }

  /** Returns the filters that can be understood before the columns are known, with text values. */
  public List<Filter> plainFilters() {
    List<Filter> plain = new ArrayList<>();
    for (String filter : filters) {
      Clause clause = Clause.ofPlainFilter(filter);
      if (clause != null) {
        plain.add(new Filter(clause.column().strip(), clause.comparison(), clause.unquotedValue()));
      }
    }
    return plain;
  }

  private void requireCriteria(ColumnNames names) {
    if (minimized.isEmpty() && maximized.isEmpty() && orders.isEmpty()) {
      throw new InvalidQueryException(
          "Say what makes a row better, with --min, --max or --order. " + names.describe());
    }
  }

  private MissingPolicy policy() {
    for (MissingPolicy policy : MissingPolicy.values()) {
      if (policy.name().equalsIgnoreCase(missing)) {
        return policy;
      }
    }
    throw new InvalidQueryException("--missing is worst, skip or error, not '" + missing + "'.");
  }

  private static Query withFilter(
      Query query, Clause clause, ColumnNames names, FilterValues values) {
    String column = names.label(names.resolveOne(clause.column()));
    Serializable value = values.parse(column, clause.unquotedValue());
    Comparison comparison = clause.comparison();
    for (Criterion criterion : query.criteria()) {
      if (criterion.column().equals(column)
          && criterion.categories().contains(clause.unquotedValue())
          && clause.unquotedValue().matches("\\p{L}.*")
          && comparison != Comparison.EQUAL
          && comparison != Comparison.NOT_EQUAL) {
        throw new InvalidQueryException(
            "--where would compare '%s' alphabetically, not by its --order. Use = or != on it."
                .formatted(column));
      }
    }
    return Filters.add(query, new Filter(column, comparison, value));
  }

  private static List<Integer> resolve(List<String> lists, ColumnNames names) {
    List<Integer> indexes = new ArrayList<>();
    for (String list : lists) {
      indexes.addAll(names.resolve(list));
    }
    return indexes;
  }

  private static String[] labels(List<String> lists, ColumnNames names) {
    List<String> labels = new ArrayList<>();
    for (int index : resolve(lists, names)) {
      labels.add(names.label(index));
    }
    return labels.toArray(new String[0]);
  }
}
