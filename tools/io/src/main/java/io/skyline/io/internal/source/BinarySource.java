package io.skyline.io.internal.source;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.internal.binary.Floats;
import io.skyline.io.internal.value.LiteralParser;
import io.skyline.io.internal.value.TextConversion;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The base of formats with types that no 64-bit cell holds exactly. Unlike a {@link TypedSource},
 * it reads a column according to its use: a criterion must be a number, but a key must be exact.
 */
public abstract class BinarySource implements TableSource {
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
      ColumnRequest.Use use = requests.get(i).use();
      if (column.type() == ColumnType.TEXT && use == ColumnRequest.Use.VALUES) {
        columns.set(i, TextConversion.toValues(column, table.rowCount(), context));
      } else if (column.type() != ColumnType.TEXT && use == ColumnRequest.Use.TEXT) {
        columns.set(i, ViewColumns.asText(column));
      }
    }
    return Table.of(table.rowCount(), columns);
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
