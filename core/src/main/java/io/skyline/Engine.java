package io.skyline;

import io.skyline.internal.bitmap.Kernels;
import io.skyline.internal.query.QueryRunner;
import io.skyline.internal.query.Settings;
import io.skyline.internal.runtime.Gate;
import io.skyline.internal.runtime.Tuning;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Runs queries, one at a time, and keeps its working memory between them.
 *
 * <p>By default it runs on the caller's thread and the Java heap, and once it has seen its largest
 * input it allocates nothing, except to read stored indexes. A query that fails or is cancelled
 * leaves it usable.
 *
 * <p>Not thread-safe: give each thread its own. A call while another is running, or after {@link
 * #close}, throws {@link IllegalStateException}.
 */
public final class Engine implements AutoCloseable {
  private final Gate gate =
      new Gate(
          this,
          "The engine is already running a query. Give each thread its own engine.",
          "The engine is closed.");
  private final QueryRunner runner;

  private Engine(Settings settings) {
    runner = new QueryRunner(settings);
  }

  /** Returns an engine with the default settings. */
  public static Engine create() {
    return builder().build();
  }

  /** Starts an engine with other settings. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the rows that the query selects, in a row set that the next query reuses.
   *
   * @throws InvalidQueryException if the query does not fit the table
   * @throws InvalidCellException if the table has a cell that the query forbids
   * @throws MemoryLimitException if the query needs more memory than it may have
   * @throws QueryCancelledException if the engine's cancellation was raised
   */
  public RowSet run(Table table, Query query) {
    gate.enter();
    try {
      return runner.collect(table, query);
    } finally {
      gate.leave();
    }
  }

  /**
   * Hands each selected row to the sink once it is certain, in the order found, until the sink
   * returns false. It fails as {@link #run(Table, Query)} does; rows handed over before a failure
   * belong to the result.
   */
  public void run(Table table, Query query, RowSink sink) {
    gate.enter();
    try {
      runner.stream(table, query, sink);
    } finally {
      gate.leave();
    }
  }

  /**
   * Says why a row is in or out of the skyline, naming up to {@code closest} of its dominators.
   * Under {@link Query#best}, it also says how a skyline row scored.
   *
   * @throws InvalidQueryException if the row does not exist, or the query has epsilon or a ranking
   *     other than best
   */
  public Explanation explain(Table table, Query query, long row, int closest) {
    gate.enter();
    try {
      return runner.explain(table, query, row, closest);
    } finally {
      gate.leave();
    }
  }

  void measureCrowding(Table table, Query query, int[] ranks, double[] distances) {
    gate.enter();
    try {
      runner.measureCrowding(table, query, ranks, distances);
    } finally {
      gate.leave();
    }
  }

  /** Returns the counters of the last query. */
  public Stats stats() {
    gate.enter();
    try {
      return runner.stats();
    } finally {
      gate.leave();
    }
  }

  /**
   * Releases the working memory. Closing twice does nothing. An engine that is never closed
   * releases it some time after the engine and its row set have become unreachable.
   */
  @Override
  public void close() {
    if (gate.close("The engine is running a query. Cancel it, then close.")) {
      runner.releaseMemory();
    }
  }

  /** The settings of an engine. Not thread-safe. */
  public static final class Builder {
    private Algorithm algorithm = Algorithm.AUTO;
    private @Nullable Kernel kernel;
    private Allocator allocator = Allocator.heap();
    private long memoryLimit = Long.MAX_VALUE;
    private @Nullable Executor executor;
    private int threads = 1;
    private Cancellation cancellation = new Cancellation();
    private boolean interruptible;
    private ProgressListener progress = ProgressListener.NONE;
    private Tuning tuning = new Tuning();

    private Builder() {}

    /** Chooses the algorithm. The default is {@code AUTO}. */
    public Builder algorithm(Algorithm algorithm) {
      this.algorithm = Objects.requireNonNull(algorithm);
      return this;
    }

    /** Forces a kernel. {@link #build} throws {@link SkylineException} if it cannot run here. */
    public Builder kernel(Kernel kernel) {
      this.kernel = Objects.requireNonNull(kernel);
      return this;
    }

    /** Takes working memory from this allocator. The default is the Java heap. */
    public Builder allocator(Allocator allocator) {
      this.allocator = Objects.requireNonNull(allocator);
      return this;
    }

    /** Fails a query that would take more than this from the allocator. */
    public Builder memoryLimit(long bytes) {
      if (bytes < 0) {
        throw new IllegalArgumentException("The memory limit is negative: " + bytes + ".");
      }
      this.memoryLimit = bytes;
      return this;
    }

    /**
     * Lets large queries use up to {@code threads} threads: the caller's, and the rest from the
     * executor. A busy executor slows a query but never blocks it. The engine does not shut it
     * down.
     */
    public Builder parallel(Executor executor, int threads) {
      if (threads < 1) {
        throw new IllegalArgumentException("Threads must be at least 1, not " + threads + ".");
      }
      this.executor = Objects.requireNonNull(executor);
      this.threads = threads;
      return this;
    }

    /** Stops any query that runs while this signal is raised. */
    public Builder cancellation(Cancellation cancellation) {
      this.cancellation = Objects.requireNonNull(cancellation);
      return this;
    }

    /**
     * Also stops a query when the thread that called it is interrupted, as by {@code
     * Future.cancel(true)}. The thread stays interrupted. By default an interrupt is ignored.
     */
    public Builder interruptible() {
      interruptible = true;
      return this;
    }

    /** Reports the progress of long queries. */
    public Builder progress(ProgressListener progress) {
      this.progress = Objects.requireNonNull(progress);
      return this;
    }

    /** Lets a test move the thresholds. */
    Builder tuning(Tuning tuning) {
      this.tuning = tuning;
      return this;
    }

    /** Returns the engine, which the caller closes. */
    public Engine build() {
      Kernel chosen = kernel == null ? Kernel.preferred() : kernel;
      return new Engine(
          new Settings(
              algorithm,
              chosen,
              kernel != null || Kernels.isForcedByProperty(),
              allocator,
              memoryLimit,
              executor,
              threads,
              cancellation,
              interruptible,
              progress,
              tuning));
    }
  }
}
