package io.skyline.io.internal.write;

import io.skyline.Engine;
import io.skyline.InvalidCellException;
import io.skyline.ProgressListener;
import io.skyline.Query;
import io.skyline.Ranking;
import io.skyline.RowSet;
import io.skyline.io.FileQuery;
import io.skyline.io.RowReader;
import io.skyline.io.TableFile;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.store.FlagStore;
import io.skyline.io.internal.table.FileRows;
import io.skyline.io.internal.table.RowIndex;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of a query on a file, ready to be written in a {@link Shape}. It holds until the
 * engine's next query. Not thread-safe.
 */
public final class Answer {
  private static final int ROWS_PER_REPORT = 4096;

  /** Fetching this many sorted rows from the file one by one takes only milliseconds. */
  private static final int MOST_FETCHED_SINGLY = 1000;

  private final TableFile file;
  private final FileQuery input;
  private final Shape shape;
  private final RowSet result;
  private final List<AddedColumn> added = new ArrayList<>();

  /** The rows to write, in input order. */
  private final RowSet rows;

  /** Runs the query. Marks say what is in the skyline, even if a ranking selects other rows. */
  public Answer(TableFile file, FileQuery input, Engine engine, Shape shape) {
    this.file = file;
    this.input = input;
    this.shape = shape;
    Query query = input.query();
    boolean isRanked = query.ranking() != Ranking.SKYLINE;
    FlagStore skyline = shape.marks() && isRanked ? skylineOf(file, input, engine) : null;
    result = input.run(engine);
    added.addAll(query.ranking() == Ranking.BEST ? List.of(new Scores(result)) : ranksOf(query));
    if (shape.marks()) {
      FlagStore inResult = flagsOf(file, result, null);
      added.add(new Marks(skyline == null ? inResult : skyline, input.tookPart()));
      rows = new EveryRow(input.rowsRead(), result, inResult);
    } else {
      rows = result;
    }
  }

  /** Returns the column that a ranking other than {@code BEST} adds, if the query has one. */
  public static List<AddedColumn> ranksOf(Query query) {
    return query.ranking() == Ranking.SKYLINE
        ? List.of()
        : List.of(new AddedColumn.Ranks(Shape.nameOf(query.ranking())));
  }

  /** Returns the position of a row in a set that has it. */
  public static long positionOf(long row, RowSet rows) {
    return RowIndex.countBelow(rows, row);
  }

  public RowSet result() {
    return result;
  }

  /** Returns a writer of its rows, with the added and the selected columns. */
  public RowWriter open(OutputStream out, WriteOptions format) throws IOException {
    WriteOptions options = format.adding(added).selecting(shape.selected());
    FileRows source = (FileRows) (shape.marks() ? file.rows() : file.rows(result));
    boolean jumpsOften = !shape.order().isEmpty() && rows.size() > MOST_FETCHED_SINGLY;
    return Writers.open(file, jumpsOften ? held(source) : source, out, options);
  }

  private FileRows held(FileRows source) {
    int columns = file.columnNames().size();
    RowReader whole = new HeldRows(source, rows, columns, shape.selected(), contextOf(file));
    return new FileRows(source.reader(), whole, source.table(), source.likely());
  }

  /** Returns the positions of the rows in the order to write them, or null for input order. */
  private @Nullable RowOrder sort() {
    if (shape.order().isEmpty()) {
      return null;
    }
    SortColumns columns = new SortColumns(file, input, rows, added);
    RowOrder order = new RowOrder(rows.size(), contextOf(file));
    for (int key = shape.order().size() - 1; key >= 0; key--) {
      Shape.SortKey next = shape.order().get(key);
      order.sortBy(columns.at(next.position()), next.descending());
    }
    return order;
  }

  /** Sorts the rows, then opens a writer, writes them and finishes. Returns that writer. */
  public RowWriter write(Opener opener, ProgressListener progress) throws IOException {
    // Sorting comes first: it may fail, and its pass makes the rows quick to find.
    RowOrder order = sort();
    RowWriter writer = opener.open(this);
    writer.expect(rows);
    for (long done = 0; done < rows.size(); done++) {
      if (done % ROWS_PER_REPORT == 0) {
        progress.update("write", done, rows.size());
      }
      long position = order == null ? done : order.position(done);
      writer.write(rows.id(position), rows.rank(position));
    }
    writer.finish();
    return writer;
  }

  /** Opens the writer of an answer. */
  @FunctionalInterface
  public interface Opener {
    RowWriter open(Answer answer) throws IOException;
  }

  static SourceContext contextOf(TableFile file) {
    return ((FileRows) file.rows()).table().context();
  }

  private static FlagStore skylineOf(TableFile file, FileQuery input, Engine engine) {
    try {
      return flagsOf(
          file, engine.run(input.table(), input.query().unranked()), input.keptRows().orElse(null));
    } catch (InvalidCellException byIdInTable) {
      // The whole query meets the same cell, and names it by its id in the file.
      input.run(engine);
      throw byIdInTable;
    }
  }

  /** The ids of the rows are the file's, unless they are positions among kept rows. */
  private static FlagStore flagsOf(TableFile file, RowSet rows, @Nullable RowSet kept) {
    SourceContext context = contextOf(file);
    FlagStore flags = context.own(new FlagStore(context.options().allocator()));
    for (long position = 0; position < rows.size(); position++) {
      flags.set(kept == null ? rows.id(position) : kept.id(rows.id(position)));
    }
    return flags;
  }
}
