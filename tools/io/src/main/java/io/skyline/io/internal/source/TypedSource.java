package io.skyline.io.internal.source;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.RowReader;
import io.skyline.io.internal.value.LiteralParser;
import io.skyline.io.internal.value.TextConversion;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The base of formats whose columns carry their own types. A subclass supplies {@link #format},
 * {@link #columnNames}, {@link #read} and {@link #close}, and overrides {@link #rows} if it can do
 * better than reading every column.
 */
public abstract class TypedSource implements TableSource {
  protected final SourceContext context;

  protected TypedSource(SourceContext context) {
    this.context = context;
  }

  /** Returns the columns at these positions, in order. A position may repeat. */
  protected abstract Table read(int[] positions);

  @Override
  public final Table load(List<ColumnRequest> requests) {
    int[] positions = new int[requests.size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = requests.get(i).position();
    }
    Table table = read(positions);
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < positions.length; i++) {
      columns.add(adapt(table.columns().get(i), table.rowCount(), requests.get(i).use()));
    }
    return Table.of(table.rowCount(), columns);
  }

  private Column adapt(Column column, long rowCount, ColumnRequest.Use use) {
    boolean isText = column.type() == ColumnType.TEXT;
    if (use == ColumnRequest.Use.VALUES && isText) {
      return TextConversion.toValues(column, rowCount, context);
    }
    return use == ColumnRequest.Use.TEXT && !isText ? ViewColumns.asText(column) : column;
  }

  @Override
  public final Serializable parseLiteral(Column column, String literal) {
    return LiteralParser.of(column, context).parse(literal);
  }

  @Override
  public RowReader rows() {
    List<Column> columns = read(IntStream.range(0, columnNames().size()).toArray()).columns();
    return row -> {
      List<@Nullable String> cells = new ArrayList<>(columns.size());
      for (Column column : columns) {
        cells.add(column.text(row));
      }
      return cells;
    };
  }
}
