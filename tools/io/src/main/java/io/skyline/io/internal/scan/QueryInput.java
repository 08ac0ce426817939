package io.skyline.io.internal.scan;

import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.SkylineException;
import io.skyline.Table;
import io.skyline.internal.column.MissingCount;
import io.skyline.io.ColumnRequest;
import io.skyline.io.internal.table.Pass;
import io.skyline.io.internal.table.Reading;
import io.skyline.io.internal.table.RowLocator;
import io.skyline.io.internal.table.TableReader;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.typed.MissingMarkers;
import io.skyline.io.internal.typed.UniqueNames;
import io.skyline.io.internal.value.ColumnBuilder;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The part of a source that a query needs.
 *
 * @param requests what was read
 * @param table the columns of those requests
 * @param query the query for that table
 * @param rowIds the id in the source of each row of the table, or null if it has them all
 * @param rowsRead the number of rows in the source
 * @param missing the number of missing cells of a criterion, by its index, in all those rows
 */
public record QueryInput(
    List<ColumnRequest> requests,
    Table table,
    Query query,
    @Nullable RowSet rowIds,
    long rowsRead,
    IntToLongFunction missing) {

  /** Keeps every row. */
  public static QueryInput load(TableReader reader, QueryBinder binder) {
    List<ColumnRequest> requests = binder.requests();
    Table loaded = reader.load(requests);
    Table table =
        UniqueNames.apply(MissingMarkers.apply(loaded, requests, reader.context()), requests);
    Query query = binder.bind(table, slot -> reader.literalsOf(loaded.columns().get(slot)));
    return new QueryInput(
        requests,
        table,
        query,
        null,
        table.rowCount(),
        slot -> new MissingCount().of(table.columns().get(slot), table.rowCount()));
  }

  /**
   * Keeps the rows that may be in the result, or all if the source has them at hand. It starts with
   * the columns that are known so far, and reads again only if later ones change the query.
   */
  public static QueryInput scan(TableReader reader, Function<List<String>, Query> draftFor) {
    TableSource source = reader.source();
    List<String> known = source.knownColumnNames();
    int notices = reader.context().notices().size();
    try {
      QueryBinder early = new QueryBinder(draftFor.apply(known), known);
      QueryInput input = scan(reader, early);
      List<String> all = source.columnNames();
      if (all.size() == known.size() || early.isLike(new QueryBinder(draftFor.apply(all), all))) {
        return input;
      }
    } catch (SkylineException perhapsTooEarly) {
      if (source.columnNames().size() == known.size()) {
        throw perhapsTooEarly;
      }
    }
    reader.context().keepFirstNotices(notices);
    return scan(
        reader, new QueryBinder(draftFor.apply(source.columnNames()), source.columnNames()));
  }

  private static QueryInput scan(TableReader reader, QueryBinder binder) {
    if (!reader.source().repaysScan(binder.requests(), !binder.draft().groups().isEmpty())) {
      return load(reader, binder);
    }
    List<Reading.ColumnFilter> filters = binder.filters();
    List<ColumnBuilder> builders =
        Pass.buildersFor(reader.source(), reader.context(), binder.requests(), filters);
    QueryPass pass = new QueryPass(reader, binder, builders);
    RowLocator found = pass.run("reading", filters);
    if (!settle(builders) || !pass.wasRight()) {
      long rowCount = found.rowCount();
      pass.discard();
      builders.forEach(ColumnBuilder::close);
      pass = new QueryPass(reader, binder, builders);
      // A filter's value that cannot be read fails here, and not after all the rows.
      pass.bindUnranked();
      found = pass.run("reading again", filters);
      if (found.rowCount() != rowCount) {
        throw reader.context().changed();
      }
    }
    reader.adopt(found);
    Tally tally = pass.tally;
    for (int slot = 0; slot < builders.size(); slot++) {
      MissingMarkers.notice(
          tally.markers[slot], builders.get(slot).build().name(), reader.context());
    }
    return new QueryInput(
        binder.requests(),
        pass.table(),
        binder.withRanking(pass.bindUnranked()),
        pass.rowIds(),
        found.rowCount(),
        slot -> tally.missing[slot]);
  }

  /** Returns whether every column was read in the right style. */
  private static boolean settle(List<ColumnBuilder> builders) {
    boolean wereRight = true;
    for (ColumnBuilder builder : builders) {
      wereRight &= builder.finishPass();
    }
    return wereRight;
  }
}
