package io.skyline.io.internal.table;

import io.skyline.Column;
import io.skyline.RowSet;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.RowReader;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.value.ColumnBuilder;
import io.skyline.io.internal.value.LiteralParser;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Loads the columns of a source, and remembers what its passes found out about the rows. */
public class TableReader {
  private final TableSource source;
  private final SourceContext context;
  private final IdentityHashMap<Column, LiteralParser> literals = new IdentityHashMap<>();
  private @Nullable RowLocator locator;
  private boolean locatesAllQuickly;
  private char decimalMark = '.';

  public TableReader(TableSource source, SourceContext context) {
    this.source = source;
    this.context = context;

    locatesAllQuickly = source.rowCount() != TableSource.UNKNOWN;
    locator = locatesAllQuickly ? new RowLocator.Direct(source.rowCount()) : null;
  }

  public TableSource source() {
    return source;
  }

  public SourceContext context() {
    return context;
  }

  /** Returns one column per request, under the file's own names. */
  public Table load(List<ColumnRequest> requests) {
    return load(requests, null);
  }

  /** Loads columns in whose types the cells at some places have no say. */
  public Table load(List<ColumnRequest> requests, @Nullable LongPredicate isExcused) {
    Table direct = isExcused == null ? source.loadDirectly(requests) : null;
    if (direct != null) {
      return direct;
    }
    List<ColumnBuilder> builders =
        Pass.buildersFor(source, context, requests, List.of(), isExcused);
    LoadPass pass = new LoadPass(source, context, requests, builders, null, LoadPass.USUAL_STRIDE);
    RowLocator found = pass.fill();
    if (locatesAllQuickly) {
      pass.discard();
    }
    adopt(found);
    locatesAllQuickly = true;
    List<Column> columns = pass.columns();
    for (int slot = 0; slot < columns.size(); slot++) {

      literals.put(columns.get(slot), builders.get(slot).literals());
    }
    return Table.of(found.rowCount(), columns);
  }

  /** Returns the place of every row, at the cost of a pass and 16 bytes a row. */
  public RowIndex indexEveryRow() {
    return new LoadPass(source, context, List.of(), List.of(), null, 1).fill().others();
  }

  /**
   * Loads as {@link #load} does, but if there is a set, only its rows may be read from the table.
   */
  public Table loadRows(List<ColumnRequest> requests, @Nullable RowSet wanted) {
    if (wanted == null || !source.repaysScan(requests, false)) {
      return load(requests);
    }
    LoadPass pass =
        new LoadPass(
            source,
            context,
            requests,
            Pass.buildersFor(source, context, requests, List.of(), null),
            wanted,
            LoadPass.USUAL_STRIDE);
    long rowCount = pass.fill().rowCount();
    pass.discard();
    if (rowCount != locator().rowCount()) {
      throw context.changed();
    }
    List<Column> columns = new ArrayList<>();
    for (Column column : pass.columns()) {
      columns.add(new SparseColumn(column, wanted));
    }
    return Table.of(rowCount, columns);
  }

  /** Takes note of a pass that has ended. */
  public void adopt(RowLocator found) {
    RowLocator before = locator;
    if (before != null && before.rowCount() != found.rowCount()) {
      throw context.changed();
    }
    locator = locatesAllQuickly ? before : found;
    source.review();
  }

  /** Returns the parser of values that are written as the cells of a loaded column are. */
  public LiteralParser literalsOf(Column column) {
    LiteralParser parser = literals.get(column);
    return parser == null ? LiteralParser.of(column, context) : parser;
  }

  /** Takes note of the decimal mark of the columns that a query has read. */
  public void noteDecimalMark(char mark) {
    decimalMark = mark;
  }

  /** A file of decimal commas gets them in its new columns too, so that it can be read again. */
  public char decimalMark() {
    return decimalMark == '.' || source.dialect() == null ? '.' : decimalMark;
  }

  public RowReader rows(@Nullable RowSet likely) {
    return source.rows(locator(), likely);
  }

  /** Returns a reader of the source's own rows with any columns that this one adds to them. */
  public RowReader whole(RowReader own) {
    return own;
  }

  /** Returns the number of rows, which may take a pass. */
  public long rowCount() {
    return locator().rowCount();
  }

  public long placeOf(long rowId) {
    return source.placeOf(locator().locate(rowId));
  }

  private RowLocator locator() {
    if (locator == null) {
      load(List.of());
    }
    return Objects.requireNonNull(locator);
  }
}
