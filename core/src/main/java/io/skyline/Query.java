package io.skyline;

import io.skyline.internal.key.QueryPart;
import io.skyline.internal.key.QueryText;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What makes one row better than another, and which rows take part.
 *
 * <pre>{@code
 * Query query = new Query().min("price", "distance").max("rating").by("city");
 * }</pre>
 *
 * <p>A row dominates another if it is no worse on every criterion and better on one. Columns are
 * named exactly. A method throws {@link InvalidQueryException} if its part contradicts the rest.
 *
 * <p>Immutable and thread-safe: each method returns a new query. The serialized form is for sending
 * a query between JVMs that run the same version.
 */
public final class Query implements Serializable {
  /** The most criteria that one query may have. */
  public static final int MAX_CRITERIA = 1024;

  /** Below this, doubles could not count the boxes of a relative epsilon exactly. */
  private static final double SMALLEST_SHARE = 1e-12;

  private static final long serialVersionUID = 1;

  private final Parts parts;

  /** Made once, so that an engine which asks for it allocates nothing. */
  private final Query unranked;

  /** Creates a query with no criteria yet. */
  public Query() {
    this(new Parts());
  }

  private Query(Parts parts) {
    this.parts = parts;
    unranked = parts.ranking == Ranking.SKYLINE ? this : new Query(parts.unranked());
  }

  /** Adds criteria where smaller is better. */
  public Query min(String... columns) {
    return numeric(columns, false);
  }

  /** Adds criteria where larger is better. */
  public Query max(String... columns) {
    return numeric(columns, true);
  }

  /** Adds a categorical criterion. A value that is not listed fails the query. */
  public Query order(String column, String... bestFirst) {
    List<String> categories = List.of(bestFirst);
    if (categories.isEmpty() || new HashSet<>(categories).size() < categories.size()) {
      throw new InvalidQueryException(
          "The order of '" + column + "' must list each of its values once, best first.");
    }
    return with(new Criterion(column, false, categories));
  }

  /** Finds one result per group of rows equal in these columns. A missing key is a group too. */
  public Query by(String... columns) {
    Parts next = parts.copy();
    for (String column : columns) {
      next.groups = append(next.groups, column);
    }
    return new Query(next);
  }

  /** Keeps only the rows whose number compares so, exactly. A missing cell fails any filter. */
  public Query where(String column, Comparison comparison, double value) {
    return with(new Filter(column, comparison, value));
  }

  /** Keeps only the rows whose number, or cell of a date, instant or boolean, compares so. */
  public Query where(String column, Comparison comparison, long value) {
    return with(new Filter(column, comparison, value));
  }

  /** Keeps only the rows of a text column that compare so, in {@link String#compareTo} order. */
  public Query where(String column, Comparison comparison, String value) {
    return with(new Filter(column, comparison, value));
  }

  /**
   * Keeps only the rows that meet a condition, such as {@code price/area < 40 and city in ('Faro',
   * 'Porto')}. A condition that a missing cell leaves open is not met. The language and its
   * failures are those of {@link #let}.
   */
  public Query where(String condition) {
    Parts next = parts.copy();
    next.conditions = append(parts.conditions, condition);
    return new Query(next);
  }

  /**
   * Adds a computed column, which the query and later expressions can name like any other.
   *
   * <pre>{@code
   * new Query().let("per_m2", "price / area").min("per_m2", "km")
   * }</pre>
   *
   * <p>{@code docs/expressions.md} has the language. An expression may have 10,000 characters and
   * nest 64 levels deep. It is parsed at each run, which allocates, and which throws {@link
   * InvalidQueryException} if it is malformed, does not fit the columns, overflows an integer, or
   * has the name of a column. To parse it once, or to read its cells, use {@link Table#let}.
   */
  public Query let(String name, String expression) {
    if (name.isBlank() || parts.lets.containsKey(name)) {
      throw new InvalidQueryException(
          "Each computed column needs a name of its own, and '" + name + "' is none.");
    }
    Parts next = parts.copy();
    next.lets = put(parts.lets, name, Objects.requireNonNull(expression));
    return new Query(next);
  }

  /** Of the rows of a group that are equal on all criteria, lets only the first take part. */
  public Query distinct() {
    Parts next = parts.copy();
    next.distinct = true;
    return new Query(next);
  }

  /** Sets what a missing value in a criterion means. The default is {@code WORST}. */
  public Query missing(MissingPolicy policy) {
    Parts next = parts.copy();
    next.missing = Objects.requireNonNull(policy);
    return new Query(next);
  }

  /** Returns the first {@code count} successive skylines of each group. */
  public Query layers(long count) {
    return ranked(Ranking.LAYERS, count);
  }

  /** Returns every row, with its layer. */
  public Query allLayers() {
    return layers(Long.MAX_VALUE);
  }

  /** Returns the rows with fewer than {@code dominators} dominators. */
  public Query skyband(long dominators) {
    return ranked(Ranking.SKYBAND, dominators);
  }

  /** Returns {@code rows} per group: whole layers, the last cut by crowding distance, then id. */
  public Query top(long rows) {
    return ranked(Ranking.TOP, rows);
  }

  /**
   * Returns the best compromises: the {@code rows} skyline rows of each group with the lowest
   * {@link Score}, then the lowest id. A smaller skyline is returned whole.
   *
   * <pre>{@code
   * new Query().min("price").max("rating").best(1).weight("rating", 3)
   * }</pre>
   */
  public Query best(long rows) {
    return ranked(Ranking.BEST, rows);
  }

  /**
   * Sets how much a criterion counts for {@link #best}. The default is 1. With 0, it shapes the
   * skyline but not the score. Running the query fails if it lacks {@code best} or this criterion,
   * or if all weights are 0.
   */
  public Query weight(String column, double weight) {
    if (!(weight >= 0) || Double.isInfinite(weight)) {
      throw new InvalidQueryException(
          "The weight of '" + column + "' must be a finite number from 0 up, not " + weight + ".");
    }
    if (parts.weights.containsKey(column)) {
      throw new InvalidQueryException("Column '" + column + "' has two weights. Give it one.");
    }
    Parts next = parts.copy();
    next.weights = put(parts.weights, column, weight);
    return new Query(next);
  }

  /** Sets how {@link #best} scores a row. The default is {@code DISTANCE}. */
  public Query score(Score score) {
    Parts next = parts.copy();
    next.score = Objects.requireNonNull(score);
    return new Query(next);
  }

  /** Returns this query without its ranking and what serves that: the skyline that it ranks. */
  public Query unranked() {
    return unranked;
  }

  /**
   * Compares a numeric criterion by its box, {@code floor(value / width)}. From each undominated
   * box the query returns the row nearest its best corner in units of the widths, then the lowest
   * id. Criteria with no width are compared exactly.
   */
  public Query epsilon(String column, double width) {
    if (!(width > 0) || Double.isInfinite(width)) {
      throw new InvalidQueryException(
          "The epsilon of '" + column + "' must be a finite number above 0, not " + width + ".");
    }
    if (parts.epsilons.containsKey(column)) {
      throw new InvalidQueryException("Column '" + column + "' has two epsilons. Give it one.");
    }
    Parts next = parts.copy();
    next.epsilons = put(parts.epsilons, column, width);
    return new Query(next.checked());
  }

  /**
   * Works as {@link #epsilon} does, with boxes that grow with the value: {@code floor(ln(value) /
   * ln(1 + share))}, mirrored below zero, with zero in a box of its own. A share of 0.05 is 5%, and
   * the least is 1e-12. Running the query fails on a column of dates, instants or booleans.
   */
  public Query relativeEpsilon(String column, double share) {
    if (share > 0 && share < SMALLEST_SHARE) {
      throw new InvalidQueryException(
          "The relative epsilon of '%s' must be a share of at least %s, not %s."
              .formatted(column, SMALLEST_SHARE, share));
    }
    Parts next = epsilon(column, share).parts.copy();
    next.relative = append(parts.relative, column);
    return new Query(next);
  }

  /** Returns the criteria in the order they were added. */
  public List<Criterion> criteria() {
    return parts.criteria;
  }

  /** Returns the names of the group columns. */
  public List<String> groups() {
    return parts.groups;
  }

  /** Returns the filters, all of which a row must pass. */
  public List<Filter> filters() {
    return parts.filters;
  }

  /** Returns the conditions that were given as text, all of which a row must meet too. */
  public List<String> conditions() {
    return parts.conditions;
  }

  /** Returns the expression of each computed column by its name, in the order they were added. */
  public Map<String, String> lets() {
    return parts.lets;
  }

  /** Returns whether equal rows count once. */
  public boolean isDistinct() {
    return parts.distinct;
  }

  /** Returns what a missing value in a criterion means. */
  public MissingPolicy missingPolicy() {
    return parts.missing;
  }

  /** Returns which rows the query selects. */
  public Ranking ranking() {
    return parts.ranking;
  }

  /** Returns the number given to a ranking such as {@link #layers} or {@link #best}, or else 1. */
  public long rankingLimit() {
    return parts.limit;
  }

  /** Returns the weights that were given, by column, before they are scaled to sum to 1. */
  public Map<String, Double> weights() {
    return parts.weights;
  }

  /** Returns how {@link #best} scores a row. */
  public Score score() {
    return parts.score;
  }

  /** Returns whether a column's entry in {@link #epsilons} is a share, and not a width. */
  public boolean hasRelativeEpsilon(String column) {
    return parts.relative.contains(column);
  }

  /** Returns the epsilon of each column that has one, absolute or relative. */
  public Map<String, Double> epsilons() {
    return parts.epsilons;
  }

  /**
   * Returns whether another query has the same parts. Criteria, groups, filters, conditions and
   * computed columns must also be in the same order.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Query query && QueryPart.allOf(this).equals(QueryPart.allOf(query));
  }

  @Override
  public int hashCode() {
    return QueryPart.allOf(this).hashCode();
  }

  /** Returns the calls that make this query, for people to read. The form may change. */
  @Override
  public String toString() {
    return QueryText.of(this);
  }

  private Query numeric(String[] columns, boolean maximized) {
    Query query = this;
    for (String column : columns) {
      query = query.with(new Criterion(column, maximized, List.of()));
    }
    return query;
  }

  private Query with(Criterion added) {
    for (Criterion criterion : parts.criteria) {
      if (criterion.column().equals(added.column())) {
        if (criterion.equals(added)) {
          return this;
        }
        throw new InvalidQueryException(
            "Column '" + added.column() + "' is a criterion twice, in different orders. Keep one.");
      }
    }
    if (parts.criteria.size() == MAX_CRITERIA) {
      throw new InvalidQueryException("A query may have at most " + MAX_CRITERIA + " criteria.");
    }
    Parts next = parts.copy();
    next.criteria = append(parts.criteria, added);
    return new Query(next);
  }

  private Query with(Filter filter) {
    Parts next = parts.copy();
    next.filters = append(parts.filters, filter);
    return new Query(next);
  }

  private Query ranked(Ranking ranking, long limit) {
    if (limit < 1) {
      throw new InvalidQueryException(
          "The number for " + nameOf(ranking) + " must be at least 1, not " + limit + ".");
    }
    if (parts.ranking != Ranking.SKYLINE && parts.ranking != ranking) {
      throw new InvalidQueryException(
          "A query cannot have both %s and %s: each decides which rows are returned. Keep one."
              .formatted(nameOf(parts.ranking), nameOf(ranking)));
    }
    Parts next = parts.copy();
    next.ranking = ranking;
    next.limit = limit;
    return new Query(next.checked());
  }

  private static String nameOf(Ranking ranking) {
    return ranking.name().toLowerCase(Locale.ROOT);
  }

  private static <T> List<T> append(List<T> list, T element) {
    List<T> longer = new ArrayList<>(list);
    longer.add(element);
    return List.copyOf(longer);
  }

  private static <V> Map<String, V> put(Map<String, V> map, String column, V value) {
    Map<String, V> larger = new LinkedHashMap<>(map);
    larger.put(column, value);
    return Collections.unmodifiableMap(larger);
  }

  /** Changed only before a query is built around it; the query's final field publishes it. */
  private static final class Parts implements Serializable {
    private static final long serialVersionUID = 1;

    List<Criterion> criteria = List.of();
    List<String> groups = List.of();
    List<Filter> filters = List.of();
    List<String> conditions = List.of();
    Map<String, String> lets = Map.of();
    Map<String, Double> epsilons = Map.of();
    List<String> relative = List.of();
    Map<String, Double> weights = Map.of();
    Score score = Score.DISTANCE;
    boolean distinct;
    MissingPolicy missing = MissingPolicy.WORST;
    Ranking ranking = Ranking.SKYLINE;
    long limit = 1;

    Parts copy() {
      Parts copy = new Parts();
      copy.criteria = criteria;
      copy.groups = groups;
      copy.filters = filters;
      copy.conditions = conditions;
      copy.lets = lets;
      copy.epsilons = epsilons;
      copy.relative = relative;
      copy.weights = weights;
      copy.score = score;
      copy.distinct = distinct;
      copy.missing = missing;
      copy.ranking = ranking;
      copy.limit = limit;
      return copy;
    }

    Parts unranked() {
      Parts copy = copy();
      if (ranking == Ranking.BEST) {
        copy.weights = Map.of();
        copy.score = Score.DISTANCE;
      }
      copy.ranking = Ranking.SKYLINE;
      copy.limit = 1;
      return copy;
    }

    Parts checked() {
      if (ranking != Ranking.SKYLINE && !epsilons.isEmpty()) {
        throw new InvalidQueryException(
            "A query cannot have both epsilon and %s: epsilon thins one skyline and ranks nothing."
                .formatted(nameOf(ranking)));
      }
      return this;
    }
  }
}
