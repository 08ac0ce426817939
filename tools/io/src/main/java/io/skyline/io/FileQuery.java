package io.skyline.io;

import io.skyline.Column;
import io.skyline.Engine;
import io.skyline.InvalidCellException;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.RowSink;
import io.skyline.Table;
import io.skyline.io.internal.scan.QueryInput;
import io.skyline.io.internal.scan.RollCall;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongPredicate;

/**
 * A query together with the part of a {@link TableFile} that it needs. It holds until the file is
 * closed.
 *
 * <pre>{@code
 * try (TableFile file = TableFile.open(path, ReadOptions.defaults());
 *     Engine engine = Engine.create()) {
 *   RowSet best = file.scan(new Query().min("price").max("rating")).run(engine);
 * }
 * }</pre>
 *
 * <p>Thread-safe.
 */
public final class FileQuery {
  private final QueryInput input;

  private final int storedColumns;
  private final int fileLets;

  FileQuery(QueryInput input, int storedColumns, int fileLets) {
    this.storedColumns = storedColumns;
    this.fileLets = fileLets;
    this.input = input;
  }

  /**
   * Runs the query as {@link Engine#run(Table, Query)} does. The ids of the result, and of an
   * {@link InvalidCellException}, are the file's.
   */
  public RowSet run(Engine engine) {
    try {
      RowSet result = engine.run(table(), query());
      RowSet rowIds = input.rowIds();
      return rowIds == null ? result : new InFile(result, rowIds);
    } catch (InvalidCellException invalid) {
      throw inFile(invalid);
    }
  }

  /** Runs the query as {@link Engine#run(Table, Query, RowSink)} does, with the file's ids. */
  public void run(Engine engine, RowSink sink) {
    try {
      engine.run(table(), query(), (row, rank) -> sink.accept(idOf(row), rank));
    } catch (InvalidCellException invalid) {
      throw inFile(invalid);
    }
  }

  /** Returns the columns that the query reads or computes, for the rows that were kept. */
  public Table table() {
    return input.table();
  }

  /**
   * Returns the query as it applies to the {@link #table}. Its conditions have become filters, some
   * of them on columns of booleans.
   */
  public Query query() {
    return input.query();
  }

  /**
   * Returns the file's id of each row of the {@link #table}, or nothing if that has all the rows.
   */
  public Optional<RowSet> keptRows() {
    return Optional.ofNullable(input.rowIds());
  }

  /**
   * Returns a test of whether the row with an id in the file takes part: it passes the filters, and
   * is not skipped for a missing cell. This may read the file again, so call it on the thread that
   * uses the file, and after a run has succeeded. It takes a bit for each row.
   */
  public LongPredicate tookPart() {
    return RollCall.of(input);
  }

  /** Returns the number of rows in the file. */
  public long rowsRead() {
    return input.rowsRead();
  }

  /** Returns how many of those lack a criterion, by its index in the query. */
  public long missingCells(int criterion) {
    return input.missing().applyAsLong(Objects.checkIndex(criterion, query().criteria().size()));
  }

  /**
   * Returns the index in {@link TableFile#columnNames} of a column of the {@link #table}. The
   * {@link TableFile#fieldNames} count on from there. It is -1 for a column that only the query
   * computes.
   */
  public int positionOf(String column) {
    Column found = table().column(column);
    int slot = 0;
    while (!table().columns().get(slot).name().equals(found.name())) {
      slot++;
    }
    int let = slot - input.requests().size();
    if (let >= 0) {
      return let < fileLets ? storedColumns + let : -1;
    }
    int position = input.requests().get(slot).position();
    return position < storedColumns ? position : position + fileLets;
  }

  private long idOf(long row) {
    RowSet rowIds = input.rowIds();
    return rowIds == null ? row : rowIds.id(row);
  }

  private InvalidCellException inFile(InvalidCellException invalid) {
    return new InvalidCellException(idOf(invalid.row()), invalid.column(), invalid.text());
  }

  private record InFile(RowSet result, RowSet rowIds) implements RowSet {
    @Override
    public long size() {
      return result.size();
    }

    @Override
    public long id(long position) {
      return rowIds.id(result.id(position));
    }

    @Override
    public long rank(long position) {
      return result.rank(position);
    }

    @Override
    public double score(long position) {
      return result.score(position);
    }
  }
}
