package io.skyline.io.internal.source;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.internal.binary.ComputedTexts;
import io.skyline.io.internal.binary.Floats;
import io.skyline.io.internal.value.LiteralParser;
import io.skyline.io.internal.value.TextConversion;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The base of formats with types that no 64-bit cell holds exactly. Unlike a {@link TypedSource},
 * it reads a column according to its use: a criterion must be a number, but a key must be exact.
 */
public abstract class BinarySource implements TableSource {
  private static final Pattern ZERO_FRACTION = Pattern.compile("^(-?\\d+)\\.0+$");

  protected final SourceContext context;

  protected BinarySource(SourceContext context) {
    this.context = context;
  }

  /** Returns one column per request, whose {@link Column#text} is exact if text is requested. */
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

  /** A number prints as 5.0 or 5.00 where a query's order says 5. */
  private static Column asCategories(Column column, Set<String> named) {
    return ComputedTexts.column(
        column.name(),
        row -> {
          String text = column.text(row);
          if (text == null || named.isEmpty() || named.contains(text)) {
            return text;
          }
          String whole = ZERO_FRACTION.matcher(text).replaceFirst("$1");
          return named.contains(whole) ? whole : text;
        });
  }

  @Override
  public final Serializable parseLiteral(Column column, String literal) {
    Serializable value = LiteralParser.of(column, context).parse(literal);
    return value instanceof Number number && Floats.isSingle(column)
        ? Floats.nearest(number)
        : value;
  }

  /** The context owns every resource. */
  @Override
  public final void close() {}
}
