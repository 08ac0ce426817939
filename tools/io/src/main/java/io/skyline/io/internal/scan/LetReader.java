package io.skyline.io.internal.scan;

import io.skyline.Column;
import io.skyline.InvalidQueryException;
import io.skyline.RowSet;
import io.skyline.Table;
import io.skyline.internal.expression.Parser;
import io.skyline.io.ColumnRequest;
import io.skyline.io.Dialect;
import io.skyline.io.InputFormat;
import io.skyline.io.RowReader;
import io.skyline.io.internal.table.TableReader;
import io.skyline.io.internal.typed.TypedSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shows a source with computed columns between its own and its fields, to whatever loads columns by
 * position or prints rows. It takes their cells from the last query where that kept the row, and
 * else loads the columns that they need.
 */
public final class LetReader extends TableReader {
  private final TableReader stored;
  private final Map<String, String> lets;
  private @Nullable QueryInput lastQuery;
  private @Nullable List<Column> loaded;

  /** Takes the expressions by their names. */
  public LetReader(TableReader stored, Map<String, String> lets) {
    super(stored.source(), stored.context());
    this.stored = stored;
    this.lets = lets;
  }

  /** Its type spares the JVM loading this class for a file without computed columns. */
  public static TableReader of(TableReader stored, Map<String, String> lets) {
    return new LetReader(stored, lets);
  }

  /** A JSON object whose members are columns has its key too, which no other member may take. */
  public static void requireFreeNames(Set<String> lets, List<String> names, InputFormat format) {
    boolean hasObjects = format == InputFormat.JSON || format == InputFormat.JSON_LINES;
    for (String let : lets) {
      for (String name : names) {
        if (name.equals(let) || (hasObjects && name.startsWith(let + "."))) {
          throw new InvalidQueryException(
              "There is a column '%s' already. Give the computed one another name than '%s'."
                  .formatted(name, let));
        }
      }
    }
  }

  /** Hears of a query that was read with these computed columns. */
  public void remember(QueryInput query) {
    lastQuery = query;
    loaded = null;
  }

  @Override
  public Table load(List<ColumnRequest> requests) {
    return merge(requests, stored.load(storedAmong(requests)), false);
  }

  @Override
  public Table loadRows(List<ColumnRequest> requests, @Nullable RowSet wanted) {
    List<ColumnRequest> own = storedAmong(requests);
    Table table =
        own.isEmpty() ? Table.of(stored.rowCount(), List.of()) : stored.loadRows(own, wanted);
    return merge(requests, table, true);
  }

  @Override
  public long rowCount() {
    return stored.rowCount();
  }

  @Override
  public RowReader rows(@Nullable RowSet likely) {
    return stored.rows(likely);
  }

  @Override
  public RowReader whole(RowReader own) {
    List<Column> columns = new ArrayList<>();
    for (int index = 0; index < lets.size(); index++) {
      columns.add(kept(index));
    }
    Dialect dialect = source().dialect();
    return new LetRows(own, columns, dialect == null, decimalMark());
  }

  @Override
  public long placeOf(long rowId) {
    return stored.placeOf(rowId);
  }

  /** Returns the rows of a table of the whole source that meet some conditions. */
  public Table where(List<String> conditions, Supplier<Table> all) {

    Expressions expressions = expressions();
    for (String condition : conditions) {
      expressions.addCondition(Parser.condition(condition, expressions.names));
    }
    List<Column> derived = loadAll(expressions, null);
    return ChosenRows.of(all.get(), derived.subList(lets.size(), derived.size()), context());
  }

  /** Returns a computed column with every row of the source. */
  Column everyRow(int index) {
    if (loaded == null) {
      QueryInput query = lastQuery;
      int notices = context().notices().size();

      loaded = loadAll(expressions(), query == null ? null : query.binder().removed);
      if (query != null) {
        context().keepFirstNotices(notices);
      }
    }
    return loaded.get(index);
  }

  private Column kept(int index) {
    QueryInput query = lastQuery;
    if (query == null) {
      return everyRow(index);
    }
    Column column = query.table().columns().get(query.requests().size() + index);
    RowSet rowIds = query.rowIds();
    return rowIds == null ? column : new KeptColumn(column, rowIds, () -> everyRow(index));
  }

  private Expressions expressions() {
    Expressions expressions =
        new Expressions(stored, source().withFields(source().columnNames()), new Slots());
    expressions.addLets(lets);
    return expressions;
  }

  private List<Column> loadAll(Expressions expressions, @Nullable LongPredicate isExcused) {
    expressions.request();
    List<Integer> all = new ArrayList<>();
    for (int slot = 0; slot < expressions.slots.count(); slot++) {
      all.add(slot);
    }
    return Derived.load(stored, expressions, all, isExcused).all();
  }

  private List<ColumnRequest> storedAmong(List<ColumnRequest> requests) {
    List<ColumnRequest> own = new ArrayList<>();
    for (ColumnRequest request : requests) {
      int index = letIndexOf(request);
      if (index < 0) {
        own.add(request);
      } else if (index >= lets.size()) {
        own.add(
            new ColumnRequest(request.position() - lets.size(), request.use(), request.named()));
      }
    }
    return own;
  }

  private Table merge(List<ColumnRequest> requests, Table own, boolean mayBeSparse) {
    List<Column> columns = new ArrayList<>();
    int next = 0;
    for (ColumnRequest request : requests) {
      int index = letIndexOf(request);
      if (index < 0 || index >= lets.size()) {
        columns.add(own.columns().get(next++));
      } else {
        Column column = mayBeSparse ? kept(index) : everyRow(index);
        columns.add(TypedSource.asAsked(column, request));
      }
    }
    return Table.of(own.rowCount(), columns);
  }

  private int letIndexOf(ColumnRequest request) {
    return request.position() - source().columnNames().size();
  }
}
