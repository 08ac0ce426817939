package io.skyline.io.internal.typed;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Table;
import io.skyline.internal.key.Categories;
import io.skyline.io.ColumnRequest;
import io.skyline.io.RowReader;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.source.TableSource;
import io.skyline.io.internal.value.LiteralParser;
import io.skyline.io.internal.value.TextConversion;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The base of the formats whose columns carry their own types. A subclass reads the columns, and
 * this class turns text into values, or values into text, where a request asks for it.
 */
public abstract class TypedSource implements TableSource {

  protected final SourceContext context;

  protected TypedSource(SourceContext context) {
    this.context = context;
  }

  /**
   * Returns one column per request. If no 64-bit cell holds a type exactly, the request's use
   * decides: a criterion must be a number, but a group key or a text must be exact.
   */
  protected abstract Table read(List<ColumnRequest> requests);

  @Override
  public final Table load(List<ColumnRequest> requests) {
    Table table = read(requests);
    List<Column> columns = new ArrayList<>(table.columns());
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      ColumnRequest request = requests.get(i);
      if (request.use() == ColumnRequest.Use.TEXT) {
        columns.set(i, asCategories(column, Set.copyOf(request.named())));
      } else if (request.use() == ColumnRequest.Use.VALUES && column.type() == ColumnType.TEXT) {
        columns.set(i, TextConversion.toValues(column, table.rowCount(), context));
      }
    }
    return Table.of(table.rowCount(), columns);
  }

  /**
   * Returns a column as text. A number matches a category by the engine's rule, so 5.00 matches 5.
   */
  private static Column asCategories(Column column, Set<String> named) {
    return ComputedTexts.column(
        column.name(),
        row -> {
          String text = column.text(row);
          if (text == null || named.isEmpty() || named.contains(text)) {
            return text;
          }
          String shortest = Categories.withoutIdleZeros(text);
          return named.contains(shortest) ? shortest : text;
        });
  }

  @Override
  public final Serializable parseLiteral(Column column, String literal) {
    Serializable value = LiteralParser.of(column, context).parse(literal);
    return value instanceof Number number && Floats.isSingle(column)
        ? Floats.nearest(number)
        : value;
  }

  /** Reads every column to serve shortest rows. A format that can fetch fewer overrides this. */
  @Override
  public RowReader rows() {
    List<ColumnRequest> requests = new ArrayList<>();
    for (int position = 0; position < columnNames().size(); position++) {
      requests.add(ColumnRequest.text(position));
    }
    List<Column> columns = read(requests).columns();
    return row -> {
      List<@Nullable String> cells = new ArrayList<>(columns.size());
      for (Column column : columns) {
        cells.add(column.text(row));
      }
      return cells;
    };
  }
}
