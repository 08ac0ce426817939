package io.skyline.spark.internal.row;

import static org.apache.spark.sql.functions.col;

import io.skyline.Filter;
import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.spark.internal.version.SparkShim;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.util.CharVarcharUtils;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Finds the columns that a query names. An exact name wins, and Spark resolves any other. A field
 * of a struct becomes a further column of {@link #frame}.
 */
public final class InputColumns {
  private final Dataset<?> input;
  private final Map<String, InputColumn> found = new HashMap<>();
  private final List<Column> selection = new ArrayList<>(List.of(col("*")));
  private Dataset<Row> frame;

  public InputColumns(Dataset<?> input) {
    this.input = input;
    frame = input.select(col("*"));
  }

  /** Returns the input with the fields that have been found. Its plan has not run yet. */
  public Dataset<Row> frame() {
    return frame;
  }

  /** Returns a column of a DataFrame by its place, since names may repeat. */
  public static Column at(Dataset<?> of, int ordinal) {
    return SparkShim.column(attribute(of, ordinal));
  }

  public List<String> names() {
    return List.of(input.schema().fieldNames());
  }

  /** Returns the other names that a text may use: {@code struct.field} and {@code alias.column}. */
  public List<String> paths() {
    Set<String> paths = new LinkedHashSet<>();
    for (int ordinal = 0; ordinal < input.schema().length(); ordinal++) {
      Attribute column = attribute(input, ordinal);
      addPaths(column.name(), column.dataType(), paths);
      if (column.qualifier().nonEmpty()) {
        addPaths(column.qualifier().last() + "." + column.name(), column.dataType(), paths);
      }
    }
    names().forEach(paths::remove);
    return new ArrayList<>(paths);
  }

  /** Throws {@link InvalidQueryException} if the query does not fit the columns. */
  public BoundQuery bind(Query query) {
    List<InputColumn> criteria =
        query.criteria().stream().map(each -> find(each.column())).toList();
    List<InputColumn> groups = query.groups().stream().map(this::find).toList();
    Stream<Filter> conditions =
        query.conditions().isEmpty() ? Stream.of() : new SchemaFilters(this).filtersOf(query);
    List<ColumnFilter> filters =
        Stream.concat(query.filters().stream(), conditions)
            .map(each -> new ColumnFilter(find(each.column()), each))
            .toList();
    return new BoundQuery(query, frame.schema(), criteria, groups, filters);
  }

  InputColumn find(String name) {
    return found.computeIfAbsent(name, this::resolve);
  }

  private InputColumn resolve(String name) {
    int ordinal = names().indexOf(name);
    if (ordinal != names().lastIndexOf(name)) {
      throw new InvalidQueryException(
          "Two columns are named '" + name + "'. Rename one, or give its alias too.");
    }
    return ordinal >= 0
        ? columnAt(name, ordinal, attribute(input, ordinal))
        : resolveAsSparkDoes(name);
  }

  private InputColumn resolveAsSparkDoes(String name) {
    Dataset<Row> selected = select(name);
    for (int ordinal = 0; ordinal < input.schema().length(); ordinal++) {
      if (attribute(input, ordinal).exprId().equals(attribute(selected, 0).exprId())) {
        return columnAt(name, ordinal, attribute(input, ordinal));
      }
    }
    selection.add(col(name).as("skyline field " + found.size()));
    frame = input.select(selection.toArray(Column[]::new));
    Expression field = selected.queryExecution().analyzed().expressions().head();
    return columnAt(name, frame.schema().length() - 1, field);
  }

  private static InputColumn columnAt(String name, int ordinal, Expression cells) {
    return InputColumn.of(name, ordinal, cells.dataType(), declaredType(cells));
  }

  /** Spark shows a {@code CHAR(n)} as a string, and notes its type on the outermost column. */
  private static DataType declaredType(Expression cells) {
    if (cells instanceof Alias alias) {
      return declaredType(alias.child());
    }
    if (cells instanceof GetStructField field
        && declaredType(field.child()) instanceof StructType struct) {
      return struct.fields()[field.ordinal()].dataType();
    }
    return cells instanceof Attribute column
        ? CharVarcharUtils.getRawType(column.metadata()).getOrElse(column::dataType)
        : cells.dataType();
  }

  private Dataset<Row> select(String name) {
    try {
      if (!name.endsWith("*")) {
        return input.select(col(name));
      }
    } catch (Exception refused) {
      // Scala throws this checked exception without declaring it.
      if (!(refused instanceof AnalysisException analysis)) {
        throw refused;
      }
      if (SparkShim.conditionOf(analysis).startsWith("AMBIGUOUS")) {
        throw new InvalidQueryException(
            "The name '"
                + name
                + "' fits several columns. Spell it exactly, or give its alias too.");
      }
    }
    throw new InvalidQueryException(
        "There is no column '%s'. The columns are: %s."
            .formatted(name, String.join(", ", names())));
  }

  private static Attribute attribute(Dataset<?> of, int ordinal) {
    return of.queryExecution().analyzed().output().apply(ordinal);
  }

  private static void addPaths(String path, DataType type, Set<String> paths) {
    if (type instanceof StructType struct) {
      for (StructField field : struct.fields()) {
        addPaths(path + "." + field.name(), field.dataType(), paths);
      }
    } else {
      paths.add(path);
    }
  }
}
