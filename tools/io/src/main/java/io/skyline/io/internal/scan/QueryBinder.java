package io.skyline.io.internal.scan;

import io.skyline.Column;
import io.skyline.Comparison;
import io.skyline.Criterion;
import io.skyline.Filter;
import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.Ranking;
import io.skyline.Table;
import io.skyline.internal.expression.Nearest;
import io.skyline.internal.expression.Node;
import io.skyline.internal.expression.Operator;
import io.skyline.internal.expression.Parser;
import io.skyline.internal.key.Filters;
import io.skyline.internal.key.QueryPart;
import io.skyline.io.ColumnRequest;
import io.skyline.io.ColumnRequest.Use;
import io.skyline.io.internal.table.Reading;
import io.skyline.io.internal.table.TableReader;
import io.skyline.io.internal.value.LiteralParser;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Works out the columns that a draft query needs, and restates the query for them. In a draft,
 * columns have the file's names, and a filter's value may still be text, since types are known only
 * after reading.
 */
public final class QueryBinder {
  final TableReader reader;

  private final Query draft;
  private final List<String> names;
  private final Slots slots = new Slots();
  private final List<SlotFilter> filters = new ArrayList<>();

  /** Null for the usual query, which computes nothing. */
  final @Nullable Expressions expressions;

  /** The rows in whose cells of values no one looks, once a bad cell has made that necessary. */
  @Nullable RemovedRows removed;

  private char decimalMark = '.';

  /**
   * Takes the names of the file's columns, and the computed columns that come before the draft's
   * own. Throws if the query names another.
   */
  public QueryBinder(
      Query draft, TableReader reader, List<String> columns, Map<String, String> fileLets) {
    this.draft = draft;
    this.reader = reader;
    names = reader.source().withFields(columns);
    QueryPart.usedBy(draft);
    QueryPart.checkScoring(draft);
    boolean computes =
        !fileLets.isEmpty() || !draft.lets().isEmpty() || !draft.conditions().isEmpty();
    expressions = computes ? new Expressions(reader, names, slots) : null;
    if (expressions != null) {
      expressions.addLets(fileLets);
      expressions.addLets(draft.lets());
    }
    for (Criterion criterion : draft.criteria()) {
      if (letIndexOf(criterion.column()) < 0) {
        int position = position(criterion.column());
        slots.of(
            criterion.categories().isEmpty()
                ? ColumnRequest.values(position)
                : ColumnRequest.categories(position, criterion.categories()));
      }
    }
    for (String group : draft.groups()) {
      indexOf(group);
    }
    for (Filter filter : draft.filters()) {
      addFilter(filter);
    }
    if (expressions != null) {
      for (String condition : draft.conditions()) {
        addCondition(Parser.condition(condition, expressions.names), expressions);
      }
      expressions.request();
    }
  }

  private void addFilter(Filter filter) {
    int let = letIndexOf(filter.column());
    if (expressions == null || let < 0) {
      int slot = slots.of(requestFor(position(filter.column()), filter));
      filters.add(new SlotFilter(filter, slot, ""));
    } else if (filter.value() instanceof String text) {
      expressions.addCondition(
          Node.comparing(names.size() + let, filter.column(), filter.comparison(), text));
    }
  }

  /** A comparison with a value that every row must pass is a filter, which can skip whole files. */
  private void addCondition(Node condition, Expressions all) {
    for (Node part : condition.conjuncts()) {
      if (part.isPlainComparison() && all.isStored(part.operand(0))) {
        Node value = part.operand(1);
        Filter filter =
            new Filter(part.operand(0).text(), part.operator().comparison(), value.text());
        ColumnRequest request = Needs.ofComparison(part, all.names);
        int slot = value.operator() == Operator.TEXT ? slots.exactly(request) : slots.of(request);
        filters.add(new SlotFilter(filter, slot, value.hint()));
      } else {
        all.addCondition(part);
      }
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
    return requests().equals(other.requests()) && partsOf(draft).equals(partsOf(other.draft));
  }

  private static List<Object> partsOf(Query query) {
    List<Object> parts = new ArrayList<>();
    for (QueryPart part : QueryPart.usedBy(query)) {
      parts.add(
          switch (part) {
            case CRITERIA, CATEGORIES -> query.criteria();
            case GROUPS -> query.groups();
            case FILTERS -> query.filters();
            case CONDITIONS -> query.conditions();
            case LETS -> query.lets();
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

  /** Returns the columns to read. Those of criteria come first, in their order. */
  public List<ColumnRequest> requests() {
    return slots.requests();
  }

  List<Reading.ColumnFilter> filters() {
    List<Reading.ColumnFilter> tests = new ArrayList<>();
    for (SlotFilter test : filters) {
      tests.add(new Reading.ColumnFilter(slots.at(test.slot()), test.filter()));
    }
    return tests;
  }

  /** Returns the filters, and the comparisons with one value inside expressions. */
  List<SlotFilter> watched() {
    List<SlotFilter> watched = new ArrayList<>(filters);
    if (expressions != null) {
      watched.addAll(expressions.watched);
    }
    return watched;
  }

  /** Returns the mark for computed numbers: a comma if a column that was read has one. */
  public char decimalMark() {
    return decimalMark;
  }

  /** Returns the index in the table of a criterion's column. */
  int indexOfCriterion(int criterion) {
    return indexOf(draft.criteria().get(criterion).column());
  }

  /** Returns whether a criterion is missing in all the {@link #removed} rows. */
  boolean isBlanked(int criterion) {
    int index = indexOfCriterion(criterion);
    if (expressions == null || index < slots.count()) {
      return slots.at(index).use() == Use.VALUES;
    }
    Node let = expressions.lets.get(index - slots.count());
    return expressions.readsValues(let) && !expressions.fillsGaps(let);
  }

  /** Returns a table of the requested columns with the computed ones after them. */
  Table derive(Table requested, IntFunction<LiteralParser> literals) {
    if (expressions == null) {
      return requested;
    }
    List<Column> columns = new ArrayList<>(requested.columns());
    columns.addAll(new Derived(expressions, requested.columns()::get, literals).all());
    return Table.of(requested.rowCount(), columns);
  }

  /** A computed column's index is final only once all the slots have been requested. */
  private int indexOf(String label) {
    int let = letIndexOf(label);
    return let >= 0 ? slots.count() + let : slots.of(ColumnRequest.inferred(position(label)));
  }

  private int letIndexOf(String label) {
    return expressions == null ? -1 : expressions.letNames.indexOf(label);
  }

  /** Returns the query for a table of the requested columns, given each one's parser of values. */
  public Query bind(Table table, IntFunction<LiteralParser> literals) {
    return withRanking(bindUnranked(table, literals), table);
  }

  /**
   * Notes how the settled columns are spelled, and tells how a number for one with units was read.
   */
  void noticeScales(IntFunction<LiteralParser> literals) {
    boolean addsDecimals = expressions != null || draft().ranking() == Ranking.BEST;
    for (int slot = 0; addsDecimals && slot < slots.count(); slot++) {
      decimalMark = literals.apply(slot).decimalMark() == ',' ? ',' : decimalMark;
    }
    if (expressions != null) {
      expressions.noticeDoubtfulTexts();
    }
    for (SlotFilter test : watched()) {
      if (test.filter().value() instanceof String text) {
        literals.apply(test.slot()).noticeScale(text);
      }
    }
    for (Map.Entry<String, Double> epsilon : draft.epsilons().entrySet()) {
      if (!draft.hasRelativeEpsilon(epsilon.getKey()) && letIndexOf(epsilon.getKey()) < 0) {
        literals.apply(indexOf(epsilon.getKey())).noticeScale(epsilon.getValue().toString());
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
            case FILTERS, CONDITIONS, LETS -> query;
            case EPSILON -> withEpsilons(query, table, literals);
            case RANKING, SCORING -> query;
            case CATEGORIES -> query; // They came with the criteria.
            case DISTINCT -> query.distinct();
            case MISSING_POLICY -> query.missing(draft.missingPolicy());
          };
    }
    return withFilters(query, table, literals);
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
    for (SlotFilter test : filters) {
      String name = table.columns().get(test.slot()).name();
      Serializable value = test.value(literals.apply(test.slot()));
      query = Filters.add(query, new Filter(name, test.filter().comparison(), value));
    }
    for (Filter filter : draft.filters()) {
      if (letIndexOf(filter.column()) >= 0 && !(filter.value() instanceof String)) {
        query = Filters.add(query, filter);
      }
    }
    for (String condition : expressions == null ? List.<String>of() : expressions.conditionNames) {
      query = query.where(condition, Comparison.EQUAL, 1L);
    }
    return query;
  }

  /** On a column of percentages, 5% means five points, as it does in a filter. */
  private Query withEpsilons(Query before, Table table, IntFunction<LiteralParser> literals) {
    Query query = before;
    for (Map.Entry<String, Double> epsilon : draft.epsilons().entrySet()) {
      String label = epsilon.getKey();
      query =
          draft.hasRelativeEpsilon(label)
                  && (letIndexOf(label) >= 0 || !literals.apply(indexOf(label)).readsPercentages())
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

  private String nameIn(Table table, String label) {
    return table.columns().get(indexOf(label)).name();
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
      List<String> known = expressions == null ? names : expressions.names.all();
      throw new InvalidQueryException(
          "There is no column '%s'.%s The columns are: %s."
              .formatted(label, Nearest.suggestion(label, known), String.join(", ", known)));
    }
    return position;
  }
}
