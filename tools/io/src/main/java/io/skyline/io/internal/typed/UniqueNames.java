package io.skyline.io.internal.typed;

import io.skyline.Column;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.internal.store.ForwardingColumn;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Renames the columns whose names are empty or taken, so that a query can tell them apart. */
public final class UniqueNames {
  private UniqueNames() {}

  /** Returns the table of these requests, with the position added to each such name. */
  public static Table apply(Table table, List<ColumnRequest> requests) {
    Set<String> taken = new HashSet<>();
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < requests.size(); i++) {
      Column column = table.columns().get(i);
      String name = take(column.name(), requests.get(i).position(), taken);
      columns.add(name.equals(column.name()) ? column : new Renamed(name, column));
    }
    return Table.of(table.rowCount(), columns);
  }

  /** Returns the names of a file's columns, with the position added to each such name. */
  public static List<String> of(List<String> names) {
    Set<String> taken = new HashSet<>();
    List<String> unique = new ArrayList<>();
    for (String name : names) {
      unique.add(take(name, unique.size(), taken));
    }
    return unique;
  }

  private static String take(String wanted, int position, Set<String> taken) {
    String name = wanted;
    while (name.isEmpty() || !taken.add(name)) {
      name = (name + " (column " + (position + 1) + ")").strip();
    }
    return name;
  }

  /** Undoes {@link #apply} for one column. */
  public static Column original(Column column) {
    return column instanceof Renamed renamed ? renamed.original() : column;
  }

  /**
   * Returns the name for an added column. Readers often ignore case, so that makes no name free.
   */
  public static String free(String wanted, List<String> names) {
    Set<String> taken = new HashSet<>();
    for (String name : names) {
      taken.add(name.toLowerCase(Locale.ROOT));
    }
    String name = wanted;
    for (int suffix = 2; taken.contains(name.toLowerCase(Locale.ROOT)); suffix++) {
      name = wanted + "_" + suffix;
    }
    return name;
  }

  /** Returns a table of a file's first columns, with the position added to each such name. */
  public static Table apply(Table table) {
    List<ColumnRequest> positions = new ArrayList<>();
    for (int position = 0; position < table.columns().size(); position++) {
      positions.add(ColumnRequest.inferred(position));
    }
    return apply(table, positions);
  }

  private static final class Renamed extends ForwardingColumn {
    private final String name;

    Renamed(String name, Column column) {
      super(column);
      this.name = name;
    }

    Column original() {
      return column;
    }

    @Override
    public String name() {
      return name;
    }
  }
}
