package io.skyline.internal.query;

import io.skyline.Explanation;
import io.skyline.InvalidCellException;
import io.skyline.MemoryLimitException;
import io.skyline.Query;
import io.skyline.Ranking;
import io.skyline.RowSet;
import io.skyline.RowSink;
import io.skyline.Stats;
import io.skyline.Table;
import io.skyline.internal.bitmap.KernelChoice;
import io.skyline.internal.bitmap.Kernels;
import io.skyline.internal.key.Binding;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.QueryPart;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.HeapMemory;
import io.skyline.internal.runtime.Meter;
import io.skyline.internal.runtime.RowOutput;
import io.skyline.internal.runtime.Workers;
import io.skyline.internal.runtime.Workspace;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes a query through its life in an engine: bind, select, deliver, and clean up after a failure.
 */
public final class QueryRunner {
  private final Settings settings;
  private final Context context;
  private final Pipeline pipeline;
  private final GroupRunner groupRunner;
  private final Results results;
  private final Scope table = new Scope();
  private final RowOutput toSink = this::toSink;
  private BestChoice.@Nullable Output deliverScored;
  private final SinkIsFull sinkIsFull = new SinkIsFull();
  private @Nullable StoredIndexSearch storedSearch;
  private @Nullable Explainer explainer;
  private @Nullable BestChoice best;
  private @Nullable Crowding crowding;
  private @Nullable RowSink sink;

  public QueryRunner(Settings settings) {
    this.settings = settings;
    context =
        new Context(
            settings.tuning(),
            new Workspace(settings.allocator(), settings.memoryLimit()),
            new Workers(settings.executor(), settings.threads(), settings.cancellation()),
            new Meter(settings.progress()));
    KernelChoice kernels = Kernels.load(settings.kernel(), settings.forcesKernel());
    pipeline = new Pipeline(context, settings.algorithm(), kernels);
    groupRunner = new GroupRunner(context, pipeline);
    results = new Results(context, settings.allocator() == HeapMemory.ALLOCATOR);
  }

  public RowSet collect(Table table, Query query) {
    run(table, query);
    return results;
  }

  public void stream(Table table, Query query, RowSink sink) {
    this.sink = Objects.requireNonNull(sink);
    try {
      run(table, query);
    } catch (SinkIsFull full) {
      // The caller has all the rows it wants.
    } finally {
      this.sink = null;
    }
  }

  public Explanation explain(Table table, Query query, long rowId, int closest) {
    if (explainer == null) {
      explainer = new Explainer(context, pipeline);
    }
    // Whatever earlier queries hold would count against the limit, and serves nothing here.
    releaseMemory();
    try {
      begin(table, query);
      Explanation plain = explainer.explain(rowId, closest);
      return query.ranking() == Ranking.BEST && plain.verdict() == Explanation.Verdict.IN_SKYLINE
          ? ScoreExplainer.withScoring(plain, skylineToScore(query), rowId)
          : plain;
    } catch (InvalidCellException some) {
      throw firstInvalidCell(some);
    } finally {
      end();
    }
  }

  /** Takes a query that admits every row, and the rank of each. */
  public void measureCrowding(Table table, Query query, int[] ranks, double[] distances) {
    if (crowding == null) {
      crowding = new Crowding(context, pipeline);
    }
    try {
      begin(table, query);
      crowding.measureAll(ranks, distances);
    } finally {
      end();
    }
  }

  public Stats stats() {
    Meter meter = context.meter();
    return new QueryStats(
        meter.rows,
        meter.candidates,
        meter.resultSize,
        meter.dominanceTests,
        meter.stopLineUpdates,
        meter.storedEntriesRead,
        meter.phaseTimes(),
        meter.searchLabels(),
        settings.kernel(),
        meter.usedKernel,
        settings.allocator().kind(),
        context.workspace().peakBytes());
  }

  public void releaseMemory() {
    results.withdraw();
    context.workspace().release();
  }

  private void run(Table table, Query query) {
    boolean heldMemory = context.workspace().holdsMemory();
    try {
      attempt(table, query);
    } catch (MemoryLimitException full) {
      context.workspace().release();
      // An interrupt also closes the channel of a temporary file that is being made.
      context.workers().checkInterrupted();
      // What earlier queries left behind may be all that was in the way.
      if (!heldMemory || (sink != null && context.meter().resultSize > 0)) {
        throw full;
      }
      run(table, query);
    }
  }

  private void attempt(Table table, Query query) {
    try {
      begin(table, query);
      if (query.ranking() == Ranking.BEST) {
        selectBest(query);
      } else {
        select(sink == null ? results : toSink);
      }
      if (sink == null) {
        results.publish();
      }
    } catch (InvalidCellException some) {
      throw firstInvalidCell(some);
    } finally {
      end();
    }
  }

  private void begin(Table table, Query query) {
    results.withdraw();
    results.clear();
    pipeline.setProgressive(sink != null);
    context.meter().start(table.rowCount());
    context.workers().watch(settings.interruptible() ? Thread.currentThread() : null);
    context.workers().checkCancelled();
    QueryPart.checkScoring(query);
    // The best rows are chosen from the skyline, which the other stages find as for any query.
    context.binding().bind(table, query.ranking() == Ranking.BEST ? query.unranked() : query);
  }

  private void end() {
    context.binding().unbind();
    context.meter().stop();
  }

  private void selectBest(Query query) {
    if (deliverScored == null) {
      deliverScored = this::deliverScored;
    }
    skylineToScore(query).choose(query.rankingLimit(), deliverScored);
  }

  private BestChoice skylineToScore(Query query) {
    if (best == null) {
      best = new BestChoice(context);
    }
    best.start(query);
    select(best);
    return best;
  }

  private void select(RowOutput output) {
    Binding binding = context.binding();
    if (!pipeline.planner().usesStoredIndexes()) {
      groupRunner.run(table.all(binding.rowCount()), output);
    } else if (!pipeline.planner().runPaperOnStoredIndexes(output)) {
      if (storedSearch == null) {
        storedSearch = new StoredIndexSearch(context, groupRunner);
      }
      storedSearch.run(output);
    }
  }

  private void deliverScored(long rowId, long place, double score) {
    if (sink == null) {
      results.accept(rowId, place);
      results.addScore(rowId, score);
    } else {
      toSink(rowId, place);
    }
  }

  private void toSink(long rowId, long rank) {
    context.meter().resultSize++;
    context.workers().checkCancelled();
    if (!Objects.requireNonNull(sink).accept(rowId, rank)) {
      throw sinkIsFull;
    }
  }

  /** Threads, samples and groups meet rows in any order. The error should not depend on that. */
  private InvalidCellException firstInvalidCell(InvalidCellException some) {
    Binding binding = context.binding();
    KeyBatch batch = context.batches().get(0);
    long end = Math.min(some.row(), binding.rowCount());
    try {
      for (long first = 0; first < end; first += KeyBatch.SCAN_ROWS) {
        context.workers().checkCancelled();
        batch.selectRange(binding.dims(), first, (int) Math.min(KeyBatch.SCAN_ROWS, end - first));
        binding.readCellsAndAdmit(batch);
      }
      return some;
    } catch (InvalidCellException first) {
      return first;
    }
  }

  /** Unwinds the search. It is made once and has no stack trace, so stopping allocates nothing. */
  private static final class SinkIsFull extends RuntimeException {
    SinkIsFull() {
      super(null, null, false, false);
    }
  }
}
