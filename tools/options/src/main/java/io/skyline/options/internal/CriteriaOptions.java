package io.skyline.options.internal;

import io.skyline.Filter;
import io.skyline.InvalidQueryException;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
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

  @Mixin private WhereOptions where = new WhereOptions();

  @Option(names = "--distinct", description = "Of rows equal on all criteria, keep the first.")
  private boolean distinct;

  @Option(
      names = "--missing",
      paramLabel = "POLICY",
      description = "A missing criterion is: worst (default), skip or error.")
  private String missing = "worst";

  /** Creates the options with nothing set, for picocli to fill. */
  public CriteriaOptions() {}

  /**
   * Throws unless the query can do without the files that its {@link #plainFilters} left out. It
   * may name a column that only they have, or a filter's value may turn out to be a column.
   */
  public void requireFit(ColumnNames names) {
    toQuery(names, (column, text) -> text);
    if (!where.fits(names)) {
      throw new InvalidQueryException("A --where needs other columns than these.");
    }
  }

  /** Returns the query, in which each column has its {@linkplain ColumnNames#label label}. */
  public Query toQuery(ColumnNames names, FilterValues values) {
    requireCriteria(names);
    List<String> criteria = new ArrayList<>(minimized);
    criteria.addAll(maximized);
    names.requireOneReadingOfNumbers(criteria);
    Query query = new Query().min(labels(minimized, names)).max(labels(maximized, names));
    for (String order : orders) {
      int equals = endOfName(order, names);
      String[] categories =
          OrderValues.split(order.substring(equals + 1).strip()).toArray(new String[0]);
      query = query.order(names.label(names.resolveOne(order.substring(0, equals))), categories);
    }
    query = where.addTo(query, names, values);
    query = query.by(labels(groups, names)).missing(policy());
    return distinct ? query.distinct() : query;
  }

  /** Guesses filters, with text values, before the columns are known. See {@link #requireFit}. */
  public List<Filter> plainFilters() {
    return where.plainFilters();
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

  /** A name may hold an equals sign too, so it ends after the longest name of a column. */
  private static int endOfName(String order, ColumnNames names) {
    int end = order.indexOf('=');
    for (int at = end; at >= 0; at = order.indexOf('=', at + 1)) {
      end = names.knows(order.substring(0, at)) ? at : end;
    }
    if (end < 0 || order.substring(end + 1).isBlank()) {
      throw new InvalidQueryException("--order needs COL=best,next,..., not '" + order + "'.");
    }
    return end;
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
