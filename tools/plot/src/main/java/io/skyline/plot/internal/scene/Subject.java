package io.skyline.plot.internal.scene;

import io.skyline.ColumnType;
import io.skyline.Criterion;
import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.Skyline;
import io.skyline.Table;
import io.skyline.internal.column.Derivation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What a plot is of.
 *
 * @param skyline finds the skyline that the query's ranking chose from, which takes a search
 * @param logarithmic the criteria whose axes must be logarithmic
 */
public record Subject(
    Table table, Query query, RowSet result, Supplier<RowSet> skyline, Set<String> logarithmic) {

  public static Subject of(Table table, Query query, RowSet result) {
    return new Subject(table, query, result, () -> Skyline.of(table, query.unranked()), Set.of());
  }

  /** Returns the table with the columns that the query computes. */
  public Table shownTable() {
    return query.lets().isEmpty() ? table : new Derivation(table, query.lets()).table();
  }

  public Subject withSkyline(Supplier<RowSet> other) {
    return new Subject(table, query, result, other, logarithmic);
  }

  public Subject withLogarithmic(List<String> columns) {
    columns.forEach(this::requireNumbers);
    Set<String> all = new HashSet<>(logarithmic);
    all.addAll(columns);
    return new Subject(table, query, result, skyline, Set.copyOf(all));
  }

  private void requireNumbers(String column) {
    List<String> criteria = query.criteria().stream().map(Criterion::column).toList();
    if (!criteria.contains(column)) {
      throw new InvalidQueryException(
          "Column '%s' is not a criterion, so it has no axis to make logarithmic. Name one of %s."
              .formatted(column, criteria));
    }
    ColumnType type = shownTable().column(column).type();
    boolean isCategory = !query.criteria().get(criteria.indexOf(column)).categories().isEmpty();
    if (isCategory || (type != ColumnType.DOUBLE && type != ColumnType.LONG)) {
      String kind = type == ColumnType.BOOLEAN ? "booleans" : "dates or times";
      throw new InvalidQueryException(
          "Column '%s' holds %s, and a logarithmic axis needs numbers. Leave its axis as it is."
              .formatted(column, isCategory ? "categories" : kind));
    }
  }
}
