package io.skyline.io.internal.scan;

import io.skyline.Criterion;
import io.skyline.Filter;
import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.Ranking;
import io.skyline.Table;
import io.skyline.internal.key.Filters;
import io.skyline.internal.key.QueryPart;
import io.skyline.io.ColumnRequest;
import io.skyline.io.ColumnRequest.Use;
import io.skyline.io.internal.table.Reading;
import io.skyline.io.internal.value.LiteralParser;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Works out the columns that a draft query needs, and restates the query for them. In a draft,
 * columns have the file's names, and a filter's value may still be text, since types are known only
 * after reading.
 */
public final class QueryBinder {
  private final Query draft;
  private final List<String> names;
  private final List<ColumnRequest> requests = new ArrayList<>();

  /** Takes the names of the file's columns. Throws if the query names another. */
  public QueryBinder(Query draft, List<String> names) {
    this.draft = draft;
    this.names = names;
    QueryPart.usedBy(draft);
    QueryPart.checkScoring(draft);
    for (Criterion criterion : draft.criteria()) {
      int position = position(criterion.column());
      boolean numeric = criterion.categories().isEmpty();
      slot(
          numeric
              ? ColumnRequest.values(position)
              : ColumnRequest.categories(position, criterion.categories()));
    }
    for (String group : draft.groups()) {
      slotOf(group);
    }
    for (Filter filter : draft.filters()) {
      slotOf(filter);
    }
  }

  /** Returns the request for the column at a position that a filter tests. */
  public static ColumnRequest requestFor(int position, Filter filter) {
    return filter.value() instanceof String literal
        ? ColumnRequest.forFilter(position, filter.comparison(), literal)
        : ColumnRequest.values(position);
  }

  public Query draft() {
    return draft;
  }

  /** Returns whether another asks the same of the same columns. */
  boolean isLike(QueryBinder other) {
    return requests.equals(other.requests) && partsOf(draft).equals(partsOf(other.draft));
  }

  private static List<Object> partsOf(Query query) {
    List<Object> parts = new ArrayList<>();
    for (QueryPart part : QueryPart.usedBy(query)) {
      parts.add(
          switch (part) {
            case CRITERIA, CATEGORIES -> query.criteria();
            case GROUPS -> query.groups();
            case FILTERS -> query.filters();
            case EPSILON ->
                List.of(
                    query.epsilons(),
                    query.epsilons().keySet().stream().map(query::hasRelativeEpsilon).toList());
            case SCORING -> List.of(query.weights(), query.score());
            case RANKING -> List.of(query.ranking(), query.rankingLimit());
            case DISTINCT -> part;
            case MISSING_POLICY -> query.missingPolicy();
          });
    }
    return parts;
  }

  /** Returns the columns to read. The criteria come first, in their order. */
  public List<ColumnRequest> requests() {
    return List.copyOf(requests);
  }

  List<Reading.ColumnFilter> filters() {
    List<Reading.ColumnFilter> filters = new ArrayList<>();
    for (Filter filter : draft.filters()) {
      filters.add(new Reading.ColumnFilter(requests.get(slotOf(filter)), filter));
    }
    return filters;
  }

  /** Returns the index among the requests of a filter's column. */
  int slotOf(Filter filter) {
    return slot(request(filter));
  }

  private int slotOf(String label) {
    return slot(ColumnRequest.inferred(position(label)));
  }

  /** Returns the query for a table of the requested columns, given each one's parser of values. */
  public Query bind(Table table, IntFunction<LiteralParser> literals) {
    return withRanking(bindUnranked(table, literals), table);
  }

  /** Tells how a number was understood, where its column has units. */
  void noticeScales(IntFunction<LiteralParser> literals) {
    for (Filter filter : draft.filters()) {
      if (filter.value() instanceof String text) {
        literals.apply(slotOf(filter)).noticeScale(text);
      }
    }
    for (Map.Entry<String, Double> epsilon : draft.epsilons().entrySet()) {
      if (!draft.hasRelativeEpsilon(epsilon.getKey())) {
        literals.apply(slotOf(epsilon.getKey())).noticeScale(epsilon.getValue().toString());
      }
    }
  }

  Query bindUnranked(Table table, IntFunction<LiteralParser> literals) {
    Query query = new Query();
    for (QueryPart part : QueryPart.usedBy(draft)) {
      query =
          switch (part) {
            case CRITERIA -> withCriteria(query, table);
            case GROUPS -> withGroups(query, table);
            case FILTERS -> withFilters(query, table, literals);
            case EPSILON -> withEpsilons(query, table, literals);
            case RANKING, SCORING -> query;
            case CATEGORIES -> query; // They came with the criteria.
            case DISTINCT -> query.distinct();
            case MISSING_POLICY -> query.missing(draft.missingPolicy());
          };
    }
    return query;
  }

  private Query withCriteria(Query before, Table table) {
    Query query = before;
    for (Criterion criterion : draft.criteria()) {
      query = with(query, criterion, nameIn(table, criterion.column()));
    }
    return query;
  }

  private Query withGroups(Query before, Table table) {
    Query query = before;
    for (String group : draft.groups()) {
      query = query.by(nameIn(table, group));
    }
    return query;
  }

  private Query withFilters(Query before, Table table, IntFunction<LiteralParser> literals) {
    Query query = before;
    for (Filter filter : draft.filters()) {
      int slot = slotOf(filter);
      Serializable value =
          filter.value() instanceof String text ? literals.apply(slot).parse(text) : filter.value();
      query =
          Filters.add(
              query, new Filter(table.columns().get(slot).name(), filter.comparison(), value));
    }
    return query;
  }

  /** On a column of percentages, 5% means five points, as it does in a filter. */
  private Query withEpsilons(Query before, Table table, IntFunction<LiteralParser> literals) {
    Query query = before;
    for (Map.Entry<String, Double> epsilon : draft.epsilons().entrySet()) {
      String label = epsilon.getKey();
      query =
          draft.hasRelativeEpsilon(label) && !literals.apply(slotOf(label)).readsPercentages()
              ? query.relativeEpsilon(nameIn(table, label), epsilon.getValue())
              : query.epsilon(nameIn(table, label), epsilon.getValue());
    }
    return query;
  }

  /** Returns the query whose result holds the draft's, whatever rows are still to come. */
  Query forSifting(Query unranked, Table table) {
    return draft.ranking() == Ranking.BEST ? unranked : withRanking(unranked, table);
  }

  Query withRanking(Query query, Table table) {
    return switch (draft.ranking()) {
      case SKYLINE -> query;
      case LAYERS -> query.layers(draft.rankingLimit());
      case SKYBAND -> query.skyband(draft.rankingLimit());
      case TOP -> query.top(draft.rankingLimit());
      case BEST -> withWeights(query.best(draft.rankingLimit()).score(draft.score()), table);
    };
  }

  private Query withWeights(Query before, Table table) {
    Query query = before;
    for (Map.Entry<String, Double> weight : draft.weights().entrySet()) {
      query = query.weight(nameIn(table, weight.getKey()), weight.getValue());
    }
    return query;
  }

  private static Query with(Query query, Criterion criterion, String name) {
    if (!criterion.categories().isEmpty()) {
      return query.order(name, criterion.categories().toArray(new String[0]));
    }
    return criterion.maximized() ? query.max(name) : query.min(name);
  }

  /**
   * Returns the place in the table of a column read this way, and requests it if it is new. A
   * column is read twice only if it must be, as for {@code --order stars=5,4,3 --where stars>3}.
   */
  private int slot(ColumnRequest wanted) {
    for (int slot = 0; slot < requests.size(); slot++) {
      ColumnRequest request = requests.get(slot);
      boolean serves =
          request.use() == wanted.use()
              || (wanted.use() == Use.INFERRED
                  && !(request.use() == Use.VALUES && namesWord(wanted)));
      if (serves && request.position() == wanted.position()) {
        return slot;
      }
    }
    requests.add(wanted);
    return requests.size() - 1;
  }

  /** As in {@code --min took --where took!=timeout}, where only the texts can show the word. */
  private static boolean namesWord(ColumnRequest request) {
    return !request.named().isEmpty() && LiteralParser.isWord(request.named().get(0));
  }

  private ColumnRequest request(Filter filter) {
    return requestFor(position(filter.column()), filter);
  }

  private String nameIn(Table table, String label) {
    return table.columns().get(slotOf(label)).name();
  }

  private int position(String label) {
    int position = names.indexOf(label);
    if (position != names.lastIndexOf(label)) {
      throw new InvalidQueryException(
          "Two columns are named '%s'. Name one as '%s (column %d)'."
              .formatted(label, label, position + 1));
    }
    for (int other = 0; position < 0 && other < names.size(); other++) {
      String name = names.get(other);
      if (label.startsWith(name)
          && label
              .substring(name.length())
              .replace(" (column " + (other + 1) + ")", "")
              .isEmpty()) {
        position = other;
      }
    }
    if (position < 0) {
      throw new InvalidQueryException(
          "There is no column '%s'. The columns are: %s."
              .formatted(label, String.join(", ", names)));
    }
    return position;
  }
}
