package io.skyline;

import io.skyline.internal.column.ArrayColumns;
import io.skyline.internal.column.Derivation;
import io.skyline.internal.column.FixedTable;
import io.skyline.internal.column.NarrowArrayColumns;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Named columns of equal length. Row ids count from 0.
 *
 * <p>Thread safety: any number of queries may read a table at once, as long as nobody changes it.
 */
public interface Table {
  /** Returns the number of rows. */
  long rowCount();

  /** Returns the columns in order, as a random-access list that the caller must not change. */
  List<Column> columns();

  /**
   * Returns the column with exactly this name.
   *
   * @throws InvalidQueryException if no column, or more than one, has the name
   */
  default Column column(String name) {
    return FixedTable.find(columns(), name);
  }

  /**
   * Returns this table with one more column, whose cells an expression gives as they are read. The
   * language is that of {@link Query#let}. Reading a cell throws {@link InvalidQueryException} if
   * an integer overflows.
   *
   * @throws InvalidQueryException if the expression is malformed or does not fit the columns, or if
   *     a column has the name
   */
  default Table let(String name, String expression) {
    return new Derivation(this, Map.of(name, expression)).table();
  }

  /** Returns a table over columns that each hold {@code rowCount} rows. */
  static Table of(long rowCount, List<? extends Column> columns) {
    return new FixedTable(rowCount, List.copyOf(columns));
  }

  /** Starts a table over arrays, one per column. The arrays are not copied. */
  static Builder builder() {
    return new Builder();
  }

  /** Collects the columns of a table, which must all have the same length. Not thread-safe. */
  final class Builder {
    private final List<Column> columns = new ArrayList<>();
    private int rowCount;

    private Builder() {}

    /** Adds a column of doubles, where NaN is a missing value. */
    public Builder doubles(String name, double... values) {
      return add(new ArrayColumns.Doubles(name).over(values, 0, 1), values.length);
    }

    /** Adds a column of integers. */
    public Builder longs(String name, long... values) {
      return add(new ArrayColumns.Longs(name).over(values, 0, 1), values.length);
    }

    /** Adds a column of integers that has no value where {@code missing} is true. */
    public Builder longs(String name, long[] values, boolean[] missing) {
      return add(new ArrayColumns.OptionalLongs(name, values, missing), values.length);
    }

    /** Adds a column of floats, which read as the doubles of the same value. NaN is missing. */
    public Builder floats(String name, float... values) {
      return add(new NarrowArrayColumns.Floats(name).over(values, 0, 1), values.length);
    }

    /** Adds a column of 32-bit integers. */
    public Builder ints(String name, int... values) {
      return add(new NarrowArrayColumns.Ints(name).over(values, 0, 1), values.length);
    }

    /** Adds a column of text, where null is a missing value. */
    public Builder texts(String name, @Nullable String... values) {
      return add(new ArrayColumns.Texts(name).over(values), values.length);
    }

    /** Returns the table. */
    public Table build() {
      return of(rowCount, columns);
    }

    private Builder add(Column column, int length) {
      if (!columns.isEmpty() && length != rowCount) {
        throw new IllegalArgumentException(
            "Column '%s' has %d rows, but the columns before it have %d."
                .formatted(column.name(), length, rowCount));
      }
      rowCount = length;
      columns.add(column);
      return this;
    }
  }
}
