package io.skyline.internal.column;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Table;
import io.skyline.internal.expression.Content;
import io.skyline.internal.expression.Names;
import io.skyline.internal.expression.Node;
import io.skyline.internal.expression.Parser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Computes columns and conditions over a table, with values in their standard spellings. */
public final class Derivation extends Names implements Compiler.Inputs {
  private final long rowCount;
  private final List<Column> columns;

  /** Starts with the columns of a table, and those that some expressions give, by name. */
  public Derivation(Table table, Map<String, String> lets) {
    super(namesOf(table), table.columns().size());
    rowCount = table.rowCount();
    columns = new ArrayList<>(table.columns());
    for (Map.Entry<String, String> let : lets.entrySet()) {
      Node expression = Parser.expression(let.getValue(), this);
      addComputed(let.getKey());
      columns.add(new Compiler(this).column(let.getKey(), expression));
    }
  }

  public Table table() {
    return Table.of(rowCount, columns);
  }

  /** Returns a column of booleans, named after its condition. */
  public Column condition(String text) {
    return new Compiler(this).condition(text, Parser.condition(text, this));
  }

  @Override
  public Content contentOf(int column) {
    return Content.of(columns.get(column).type());
  }

  @Override
  public Column column(Node reference) {
    return columns.get(reference.column());
  }

  @Override
  public ValueReader readerOf(Node reference) {
    return new StandardValues(column(reference).type(), reference.text());
  }

  @Override
  public ValueReader readerOf(ColumnType type) {
    return new StandardValues(type, "");
  }

  private static List<String> namesOf(Table table) {
    List<String> names = new ArrayList<>();
    for (Column column : table.columns()) {
      names.add(column.name());
    }
    return names;
  }
}
