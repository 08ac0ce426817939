package io.skyline.spark.internal.row;

import io.skyline.Filter;
import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.internal.column.StandardValues;
import io.skyline.internal.expression.Content;
import io.skyline.internal.expression.Names;
import io.skyline.internal.expression.Node;
import io.skyline.internal.expression.Parser;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DecimalType;

/** Turns conditions into filters on the columns of a schema, which is all that runs on Spark. */
public final class SchemaFilters extends Names {
  private final InputColumns columns;

  public SchemaFilters(InputColumns columns) {
    super(
        Stream.concat(columns.names().stream(), columns.paths().stream()).toList(),
        columns.names().size());
    this.columns = columns;
  }

  @Override
  public Content contentOf(int column) {
    return Content.of(columns.find(all().get(column)).kind().spelling());
  }

  /** Returns the comparisons with a value that a query's conditions consist of, or refuses them. */
  public List<Node> comparisonsOf(Query query) {
    List<Node> comparisons = new ArrayList<>();
    for (String condition : query.conditions()) {
      comparisons.addAll(Parser.condition(condition, this).conjuncts());
    }
    for (Node comparison : comparisons) {
      if (!comparison.isPlainComparison()) {
        throw comparison.error(
            "on Spark, 'where' takes only comparisons of a column with a value, joined by 'and'. Filter the DataFrame first, or run the query on one machine.");
      }
    }
    return comparisons;
  }

  Stream<Filter> filtersOf(Query query) {
    return comparisonsOf(query).stream().map(this::filterOf);
  }

  public Filter filterOf(Node comparison) {
    String column = comparison.operand(0).text();
    return new Filter(
        column, comparison.operator().comparison(), value(column, comparison.operand(1).text()));
  }

  /** Reads a value in its standard spelling, for the column of a name. */
  public Serializable value(String name, String text) {
    InputColumn column = columns.find(name);
    Serializable value = new StandardValues(column.kind().spelling(), column.name()).parse(text);
    if (column.type() instanceof DecimalType
        && value instanceof Double real
        && Double.isFinite(real)
        && BigDecimal.valueOf(real).compareTo(new BigDecimal(text)) != 0) {
      throw new InvalidQueryException(
          "--where compares the decimal column '%s' with %s, which has over 15 digits. Round it."
              .formatted(column.name(), text));
    }
    return value;
  }
}
