package io.skyline.io.internal.table;

import io.skyline.RowSet;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.Dialect;
import io.skyline.io.InputFormat;
import io.skyline.io.RowReader;
import io.skyline.io.internal.value.Conventions;
import io.skyline.io.internal.value.Places;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One input that a {@link Format} has opened. It reads columns in slices, and fetches whole rows.
 * {@code TableFile} documents the methods that it passes on.
 *
 * <p>It gives whatever it opens or allocates to {@link SourceContext#own}, so it has nothing to
 * close.
 */
public interface TableSource {
  /** The row count of a source that must be read to know it. */
  long UNKNOWN = -1;

  InputFormat format();

  List<String> columnNames();

  /**
   * Returns the first of the {@link #columnNames}, or all, without reading the whole input for
   * them.
   */
  default List<String> knownColumnNames() {
    return columnNames();
  }

  /** Returns the cells that folders' names give a column, even those of files that were skipped. */
  default List<String> textsOfPaths(int position) {
    return List.of();
  }

  /**
   * Returns the names of values inside columns, such as {@code size.width}, which a query can use
   * but a row does not print apart. Their positions follow those of the columns.
   */
  default List<String> fieldNames() {
    return List.of();
  }

  /**
   * Returns the names of some columns and then the {@link #fieldNames}, by a request's position.
   */
  default List<String> withFields(List<String> columns) {
    if (fieldNames().isEmpty()) {
      return columns;
    }
    List<String> names = new ArrayList<>(columns);
    names.addAll(fieldNames());
    return names;
  }

  /** Returns how the texts of values are read. */
  Conventions conventions();

  Places places();

  /** Starts a pass over all rows. */
  Slices<Batch> slices(Reading reading);

  /** Returns a reader of rows by their ids in the table. It is quickest for the likely ones. */
  RowReader rows(RowLocator locator, @Nullable RowSet likely);

  /** Returns the place of the row at a location. */
  default long placeOf(RowLocator.Location location) {
    return location.place() + location.rowsAfter();
  }

  /** Returns the number of rows if places are row ids, or else {@link #UNKNOWN}. */
  default long rowCount() {
    return UNKNOWN;
  }

  /** Returns one column per request, or null if only a pass over the slices can make them. */
  default @Nullable Table loadDirectly(List<ColumnRequest> requests) {
    return null;
  }

  /** Returns whether dropping rows while reading beats {@link #loadDirectly}. */
  default boolean repaysScan(List<ColumnRequest> requests, boolean hasGroups) {
    return true;
  }

  /** Gives the notices that need a whole pass to have ended. */
  default void review() {}

  /** Reads a stream to its end, unless it breaks a limit on the way. */
  default void readToEnd() {}

  /** Returns whether it has shown enough of itself for other files to be opened beside it. */
  default boolean canBeModel() {
    return true;
  }

  default boolean hasHeader() {
    return true;
  }

  default @Nullable Dialect dialect() {
    return null;
  }
}
