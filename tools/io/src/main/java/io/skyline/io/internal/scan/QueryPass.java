package io.skyline.io.internal.scan;

import io.skyline.Column;
import io.skyline.Engine;
import io.skyline.InvalidCellException;
import io.skyline.InvalidQueryException;
import io.skyline.Kernel;
import io.skyline.Query;
import io.skyline.Ranking;
import io.skyline.RowSet;
import io.skyline.SkylineException;
import io.skyline.Table;
import io.skyline.internal.scan.StreamPruners;
import io.skyline.io.InputException;
import io.skyline.io.internal.store.FlagStore;
import io.skyline.io.internal.table.Batch;
import io.skyline.io.internal.table.Pass;
import io.skyline.io.internal.table.TableReader;
import io.skyline.io.internal.typed.MissingMarkers;
import io.skyline.io.internal.typed.UniqueNames;
import io.skyline.io.internal.value.CellBatch;
import io.skyline.io.internal.value.ColumnBuilder;
import io.skyline.io.internal.value.LiteralParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** A pass that keeps the rows that may be in a query's result, and notes their ids. */
final class QueryPass extends Pass {
  /** A search that leaves over one row in this many is not worth repeating soon. */
  private static final int POOR_YIELD = 8;

  private static final int SEARCH_GROWTH = 4;
  private static final int TRIAL_ROWS = 2048;

  /**
   * A search may wait for this many times the usual rows: by its ranking's limit, or if it seems
   * vain.
   */
  private static final long MOST_DELAY = 16;

  final Tally tally;

  private final QueryBinder binder;

  /** How expressions read their values in this pass. Sifters need that before any cell is kept. */
  private final List<LiteralParser> expected = new ArrayList<>();

  /** Why the expressions do not fit the columns as this pass reads them, if they do not. */
  private @Nullable SkylineException misfit;

  private final long siftingLimit;

  /** The query without its ranking, as the first batch had it read. */
  private @Nullable Query unranked;

  private volatile @Nullable StreamPruners pruners;
  private volatile boolean needsNoMoreRows;
  private boolean hasGivenUp;
  private long nextLesson;
  private long nextSearch;

  QueryPass(TableReader reader, QueryBinder binder, List<ColumnBuilder> builders) {
    super(reader.source(), reader.context(), binder.requests(), builders);

    this.binder = binder;
    tally = new Tally(binder);
    nextLesson = context.tuning().firstLessonRows;
    siftingLimit = binder.draft().ranking() == Ranking.BEST ? 1 : binder.draft().rankingLimit();
    nextSearch = context.tuning().fewestReducedRows * Math.min(MOST_DELAY, siftingLimit);
    if (binder.expressions != null) {
      expectExpressions();
    }
  }

  private void expectExpressions() {
    for (ColumnBuilder builder : builders) {
      expected.add(builder.expectedLiterals());
    }
    try {
      table();
    } catch (SkylineException perhapsUnreal) {
      // The pass still settles the types, which may yet fit.
      misfit = perhapsUnreal;
      hasGivenUp = true;
      needsNoMoreRows = true;
    }
  }

  boolean canCompute() {
    return misfit == null;
  }

  /** Returns the rows kept so far, as the query sees them. */
  Table table() {
    return present(noted.size(), columns());
  }

  RowSet rowIds() {
    return noted;
  }

  /** Returns the query for {@link #table}, as the cells so far have its values read. */
  Query bindUnranked() {
    if (misfit != null) {
      throw misfit;
    }
    return binder.bindUnranked(table(), slot -> builders.get(slot).literals());
  }

  /** Returns whether the rows were dropped by the filters that the whole input has settled. */
  boolean wasRight() {
    return !hasGivenUp
        && expressionsWereRight()
        && (unranked == null || haveSameValues(unranked, bindUnranked()));
  }

  private boolean expressionsWereRight() {
    Expressions expressions = binder.expressions;
    if (expressions == null) {
      return true;
    }
    List<Column> columns = columns();
    return new Derived(expressions, columns::get, slot -> builders.get(slot).literals())
        .readings()
        .equals(new Derived(expressions, columns::get, expected::get).readings());
  }

  Table present(long rowCount, List<? extends Column> columns) {
    Table table =
        UniqueNames.apply(MissingMarkers.mask(Table.of(rowCount, columns), requests), requests);
    return binder.expressions == null || misfit != null
        ? table
        : binder.derive(table, expected::get);
  }

  @Nullable StreamPruners pruners() {
    return pruners;
  }

  /** Reads the source again, once this pass has ended, to flag the rows that take part. */
  void callRoll(Query query, FlagStore present, long rowCount) {
    RollCall call = new RollCall(this, binder, builders, query, present);
    if (call.run("marking", binder.filters()).rowCount() != rowCount) {
      throw context.changed();
    }
    call.discard();
  }

  boolean needsNoMoreRows() {
    return needsNoMoreRows;
  }

  @Override
  protected Batch.Sieve newSieve(CellBatch[] cells) {
    return new BatchSifter(
        this, requests, source.withFields(source.knownColumnNames()), cells, binder);
  }

  @Override
  protected void choose(Batch batch, long firstRowId) {
    tally.add(((BatchSifter) Objects.requireNonNull(batch.sieve())).tally);
    for (int row = 0; row < batch.size(); row++) {
      noted.add(firstRowId + batch.ordinal(row), batch.place(row));
    }
  }

  @Override
  protected void appended(long rowsSoFar) {
    // A short input keeps all its rows, and is spared the set-up.
    if (needsNoMoreRows || rowsSoFar < context.tuning().firstLessonRows) {
      return;
    }
    Query query = provisionalQuery();
    if (query == null) {
      // The rest is still parsed, for its clues and its errors. Another pass then keeps the rows.
      hasGivenUp = true;
      needsNoMoreRows = true;
      return;
    }
    try {
      boolean isCrowded = noted.size() >= nextSearch && siftingLimit != Long.MAX_VALUE;
      if (isCrowded || rowsSoFar >= nextLesson) {
        nextLesson = rowsSoFar * context.tuning().lessonGrowth;
        pruners = Objects.requireNonNull(pruners).learn(table());
      }
      if (isCrowded) {
        search(query);
      }
    } catch (InvalidCellException | InvalidQueryException forTheEngine) {
      // The rows kept so far fail the query already. An error of the input still comes first.
      needsNoMoreRows = true;
    }
  }

  /** Returns null if the cells or the filters' values cannot be trusted. */
  private @Nullable Query provisionalQuery() {
    for (ColumnBuilder builder : builders) {
      if (builder.isInDoubt()) {
        return null;
      }
    }
    if (unranked == null) {
      try {
        unranked = bindUnranked();
      } catch (InputException perhapsUnreal) {
        return null;
      }
      pruners = new StreamPruners(binder.forSifting(unranked, table()));
    }
    return unranked;
  }

  /** Keeps only the result so far. Later rows can only push a row further out. */
  private void search(Query query) {
    Query draft = binder.draft();
    // The top K of the rows so far may not hold the final top K, but their skyband of K does.
    Query ranked =
        draft.ranking() == Ranking.TOP
            ? query.skyband(draft.rankingLimit())
            : binder.forSifting(query, table());
    long before = noted.size();
    // Loading the Vector API would cost a new JVM more than these small searches do.
    try (Engine engine =
        Engine.builder()
            .kernel(Kernel.PLAIN)
            .allocator(context.options().allocator())
            .parallel(ForkJoinPool.commonPool(), context.options().threads())
            .build()) {
      if (before < MOST_DELAY * context.tuning().fewestReducedRows && keepsMost(engine, ranked)) {
        nextSearch = SEARCH_GROWTH * before;
        return;
      }
      RowSet result = engine.run(table(), ranked);
      for (ColumnBuilder builder : builders) {
        builder.keep(result);
      }
      noted.keep(result);
    }
    nextSearch = noted.size() > before / POOR_YIELD ? SEARCH_GROWTH * before : nextSearch;
  }

  /** Tries the first rows. Where most of them stay, a search costs much and frees little. */
  private boolean keepsMost(Engine engine, Query ranked) {
    long rows = Math.min(TRIAL_ROWS, noted.size());
    return ranked.groups().isEmpty()
        && engine.run(Table.of(rows, table().columns()), ranked).size() > rows * 2 / 3;
  }

  private static boolean haveSameValues(Query one, Query other) {
    for (int i = 0; i < one.filters().size(); i++) {
      if (!one.filters().get(i).value().equals(other.filters().get(i).value())) {
        return false;
      }
    }
    for (String column : one.epsilons().keySet()) {
      if (one.hasRelativeEpsilon(column) != other.hasRelativeEpsilon(column)) {
        return false;
      }
    }
    return true;
  }
}
