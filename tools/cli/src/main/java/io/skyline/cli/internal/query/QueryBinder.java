package io.skyline.cli.internal.query;

import io.skyline.Column;
import io.skyline.Criterion;
import io.skyline.Filter;
import io.skyline.Query;
import io.skyline.Table;
import io.skyline.internal.key.QueryPart;
import io.skyline.io.ColumnRequest;
import io.skyline.io.ColumnRequest.Use;
import io.skyline.io.TableFile;
import io.skyline.options.internal.ColumnNames;
import io.skyline.options.internal.Filters;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Loads the columns that a draft query needs, and restates the query for them. In a draft, columns
 * have their labels and filter values are still text, since types are known only after loading.
 */
final class QueryBinder {
  private final Query draft;
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<ColumnRequest> requests = new ArrayList<>();

  QueryBinder(Query draft, ColumnNames names, Iterable<Integer> usedPositions) {
    this.draft = draft;
    for (int position : usedPositions) {
      positions.put(names.label(position), position);
    }
  }

  LoadedQuery load(TableFile file) {
    for (Criterion criterion : draft.criteria()) {
      int position = position(criterion.column());
      boolean numeric = criterion.categories().isEmpty();
      slot(
          numeric
              ? ColumnRequest.values(position)
              : ColumnRequest.categories(position, criterion.categories()));
    }
    for (String group : draft.groups()) {
      slot(ColumnRequest.inferred(position(group)));
    }
    for (Filter filter : draft.filters()) {
      slot(request(filter));
    }
    Table table = file.load(requests);
    return new LoadedQuery(file, table, bind(file, table), List.copyOf(requests));
  }

  private Query bind(TableFile file, Table table) {
    Query query = new Query();
    for (QueryPart part : QueryPart.usedBy(draft)) {
      query =
          switch (part) {
            case CRITERIA -> withCriteria(query, table);
            case GROUPS -> withGroups(query, table);
            case FILTERS -> withFilters(query, file, table);
            case EPSILON -> withEpsilons(query, table);
            case RANKING -> withRanking(query);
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

  private Query withFilters(Query before, TableFile file, Table table) {
    Query query = before;
    for (Filter filter : draft.filters()) {
      Column column = table.columns().get(slot(request(filter)));
      Serializable value = file.parseLiteral(column, (String) filter.value());
      query = Filters.add(query, new Filter(column.name(), filter.comparison(), value));
    }
    return query;
  }

  private Query withEpsilons(Query before, Table table) {
    Query query = before;
    for (Map.Entry<String, Double> epsilon : draft.epsilons().entrySet()) {
      query = query.epsilon(nameIn(table, epsilon.getKey()), epsilon.getValue());
    }
    return query;
  }

  private Query withRanking(Query query) {
    return switch (draft.ranking()) {
      case SKYLINE -> query;
      case LAYERS -> query.layers(draft.rankingLimit());
      case SKYBAND -> query.skyband(draft.rankingLimit());
      case TOP -> query.top(draft.rankingLimit());
    };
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
      boolean serves = request.use() == wanted.use() || wanted.use() == Use.INFERRED;
      if (serves && request.position() == wanted.position()) {
        return slot;
      }
    }
    requests.add(wanted);
    return requests.size() - 1;
  }

  private ColumnRequest request(Filter filter) {
    String literal = (String) filter.value();
    return ColumnRequest.forFilter(position(filter.column()), filter.comparison(), literal);
  }

  private String nameIn(Table table, String label) {
    return table.columns().get(slot(ColumnRequest.inferred(position(label)))).name();
  }

  private int position(String label) {
    return Objects.requireNonNull(positions.get(label));
  }
}
