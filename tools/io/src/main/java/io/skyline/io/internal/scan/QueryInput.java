package io.skyline.io.internal.scan;

import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.SkylineException;
import io.skyline.Table;
import io.skyline.internal.column.MissingCount;
import io.skyline.io.ColumnRequest;
import io.skyline.io.InputException;
import io.skyline.io.internal.table.Pass;
import io.skyline.io.internal.table.Reading;
import io.skyline.io.internal.table.RowLocator;
import io.skyline.io.internal.table.TableReader;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.typed.MissingMarkers;
import io.skyline.io.internal.typed.UniqueNames;
import io.skyline.io.internal.value.BadCell;
import io.skyline.io.internal.value.ColumnBuilder;
import io.skyline.io.internal.value.LiteralParser;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The part of a source that a query needs.
 *
 * @param binder what was read, and for which draft
 * @param table the columns of its requests, and then the computed ones
 * @param query the query for that table
 * @param rowIds the id in the source of each row of the table, or null if it has them all
 * @param rowsRead the number of rows in the source
 * @param pass the pass that chose the rows, or null if the table has them all
 * @param missing the number of missing cells of a criterion, by its index, in all those rows
 */
public record QueryInput(
    QueryBinder binder,
    Table table,
    Query query,
    @Nullable RowSet rowIds,
    long rowsRead,
    @Nullable QueryPass pass,
    IntToLongFunction missing) {

  public List<ColumnRequest> requests() {
    return binder.requests();
  }

  /** Keeps every row. */
  public static QueryInput load(TableReader reader, QueryBinder binder) {
    return read(reader, binder, false);
  }

  /** Reads again if a bad cell may lie in a row that the filters remove. */
  private static QueryInput read(TableReader reader, QueryBinder binder, boolean scans) {
    int notices = reader.context().notices().size();
    try {
      return scans ? scan(reader, binder, null) : load(reader, binder, null);
    } catch (InputException fault) {
      RemovedRows removed =
          fault.getCause() instanceof BadCell ? RemovedRows.find(reader, binder) : null;
      if (removed == null) {
        throw fault;
      }
      reader.context().keepFirstNotices(notices);
      binder.removed = removed;
      QueryInput input = scans ? scan(reader, binder, removed) : load(reader, binder, removed);
      return input.withoutCounting(removed.count());
    }
  }

  private static QueryInput load(
      TableReader reader, QueryBinder binder, @Nullable RemovedRows removed) {
    List<ColumnRequest> requests = binder.requests();
    Table loaded = reader.load(requests, removed);
    Tally tally = new Tally(binder);
    tally.seeTexts(loaded.columns(), loaded.rowCount());
    tally.report(loaded.columns(), reader);
    IntFunction<LiteralParser> literals = slot -> reader.literalsOf(loaded.columns().get(slot));
    Table table =
        binder.derive(UniqueNames.apply(MissingMarkers.mask(loaded, requests), requests), literals);
    Query query = binder.bind(table, literals);
    binder.noticeScales(literals);
    return new QueryInput(
        binder,
        table,
        query,
        null,
        table.rowCount(),
        null,
        criterion ->
            new MissingCount()
                .of(table.columns().get(binder.indexOfCriterion(criterion)), table.rowCount()));
  }

  /**
   * Keeps the rows that may be in the result, or all if the source has them at hand. It starts with
   * the columns that are known so far, and reads again only if later ones change the query.
   */
  public static QueryInput scan(
      TableReader reader, Map<String, String> lets, Function<List<String>, Query> draftFor) {
    TableSource source = reader.source();
    List<String> known = source.knownColumnNames();
    int notices = reader.context().notices().size();
    try {
      QueryBinder early = new QueryBinder(draftFor.apply(known), reader, known, lets);
      QueryInput input = read(reader, early, true);
      List<String> all = source.columnNames();
      if (all.size() == known.size()
          || early.isLike(new QueryBinder(draftFor.apply(all), reader, all, lets))) {
        return input;
      }
    } catch (SkylineException perhapsTooEarly) {
      if (source.columnNames().size() == known.size()) {
        throw perhapsTooEarly;
      }
    }
    reader.context().keepFirstNotices(notices);
    return read(
        reader,
        new QueryBinder(draftFor.apply(source.columnNames()), reader, source.columnNames(), lets),
        true);
  }

  private static QueryInput scan(
      TableReader reader, QueryBinder binder, @Nullable RemovedRows removed) {
    if (!reader.source().repaysScan(binder.requests(), !binder.draft().groups().isEmpty())) {
      return load(reader, binder, removed);
    }
    List<Reading.ColumnFilter> filters = binder.filters();
    List<ColumnBuilder> builders =
        Pass.buildersFor(reader.source(), reader.context(), binder.requests(), filters, removed);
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
    tally.report(pass.columns(), reader);
    binder.noticeScales(slot -> builders.get(slot).literals());
    return new QueryInput(
        binder,
        pass.table(),
        binder.withRanking(pass.bindUnranked(), pass.table()),
        pass.rowIds(),
        found.rowCount(),
        pass,
        criterion -> tally.missing[criterion]);
  }

  /** Returns whether every column was read in the right style. */
  private static boolean settle(List<ColumnBuilder> builders) {
    boolean wereRight = true;
    for (ColumnBuilder builder : builders) {
      wereRight &= builder.finishPass();
    }
    return wereRight;
  }

  /** The values of removed rows were made missing, which is nothing to tell the user. */
  private QueryInput withoutCounting(long removed) {
    return new QueryInput(
        binder,
        table,
        query,
        rowIds,
        rowsRead,
        pass,
        criterion ->
            Math.max(
                0, missing.applyAsLong(criterion) - (binder.isBlanked(criterion) ? removed : 0)));
  }
}
