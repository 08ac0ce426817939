package io.skyline.io.internal.table;

import io.skyline.SkylineException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads slices on several threads, and commits their batches in order on the calling one. A failure
 * waits for the turn of its slice, so the first fault of the input is the one that is thrown.
 */
public final class Pipeline<B> {
  private static final int SLICES_A_THREAD = 3;

  /** Bounds the threads under a small heap: a batch of short texts takes about 8 MB. */
  private static final long HEAP_A_THREAD = 48L << 20;

  /** Takes the rows. */
  public interface Consumer<B> {
    /** Returns a batch, which will be filled again and again. */
    B newBatch();

    void commit(B batch);
  }

  private static final class Turn<B> {
    final B batch;
    Slices.@Nullable Slice<B> slice;
    @Nullable Throwable failure;
    boolean isReady;

    Turn(B batch) {
      this.batch = batch;
    }
  }

  private final Slices<B> slices;
  private final Consumer<B> consumer;
  private final int threads;
  private final List<Turn<B>> ring = new ArrayList<>();
  private final List<Thread> helpers = new ArrayList<>();

  /** Is held while a slice is cut, which may mean unpacking it. */
  private final Object cutting = new Object();

  // Guarded by this.
  private long claimed;
  private long committed;
  private boolean isExhausted;
  private boolean isStopped;

  public Pipeline(Slices<B> slices, Consumer<B> consumer, int threads) {
    this.slices = slices;
    this.consumer = consumer;
    this.threads =
        (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / HEAP_A_THREAD));
    ring.add(new Turn<>(consumer.newBatch()));
  }

  /** Commits every row, or throws the first fault. */
  public void run() {
    try {
      commitAll();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SkylineException("Reading was interrupted.", e);
    } finally {
      stop();
    }
  }

  private void commitAll() throws InterruptedException {
    Turn<B> turn = Objects.requireNonNull(claim());
    boolean mayStartHelpers = threads > 1;
    for (Slices.Slice<B> slice = sliceOf(turn); slice != null; slice = sliceOf(turn)) {
      while (slice.next(turn.batch)) {
        consumer.commit(turn.batch);
        // The first batch tells the consumer what it may drop, which is worth waiting for.
        if (mayStartHelpers) {
          mayStartHelpers = false;
          startHelpers();
        }
      }
      turn = nextTurn(turn);
    }
  }

  /** A small input has one slice, and starts no thread. */
  private void startHelpers() {
    // No other thread exists yet. The counts start again, so that the one turn so far keeps its
    // index while the ring grows.
    claimed = 1;
    committed = 0;
    ring.add(new Turn<>(consumer.newBatch()));
    Turn<B> second = claim();
    if (second == null) {
      return;
    }
    second.isReady = true;
    if (second.slice == null) {
      return;
    }
    while (ring.size() < threads * SLICES_A_THREAD) {
      ring.add(new Turn<>(consumer.newBatch()));
    }
    for (int i = 1; i < threads; i++) {
      Thread helper = new Thread(this::help, "skyline-reader-" + i);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
  }

  /**
   * Frees a turn and returns the next, after reading later slices for as long as it is not ready.
   */
  private Turn<B> nextTurn(Turn<B> done) throws InterruptedException {
    Turn<B> next;
    synchronized (this) {
      done.isReady = false;
      next = turnOf(++committed);
      notifyAll();
    }
    while (!awaitReadyOrWork(next)) {
      Turn<B> claim = claim();
      if (claim == next) {
        break;
      }
      readAhead(claim);
    }
    return next;
  }

  private void help() {
    try {
      while (awaitWork()) {
        readAhead(claim());
      }
    } catch (InterruptedException e) {
      // The calling thread reads whatever no helper claims.
      Thread.currentThread().interrupt();
    }
  }

  /** Cuts the next slice into its turn, or returns null if there is no room or no slice. */
  private @Nullable Turn<B> claim() {
    synchronized (cutting) {
      Turn<B> turn;
      synchronized (this) {
        if (!canClaim()) {
          return null;
        }
        turn = turnOf(claimed++);
      }
      turn.slice = null;
      try {
        turn.slice = slices.next();
      } catch (RuntimeException | Error e) {
        turn.failure = e;
      }
      synchronized (this) {
        isExhausted = turn.slice == null;
      }
      return turn;
    }
  }

  private void readAhead(@Nullable Turn<B> turn) {
    if (turn == null) {
      return;
    }
    try {
      if (turn.slice != null) {
        turn.slice.readAhead(turn.batch);
      }
    } catch (RuntimeException | Error e) {
      turn.failure = e;
    }
    synchronized (this) {
      turn.isReady = true;
      notifyAll();
    }
  }

  private Slices.@Nullable Slice<B> sliceOf(Turn<B> turn) {
    if (turn.failure instanceof Error error) {
      throw error;
    }
    if (turn.failure instanceof RuntimeException fault) {
      throw fault;
    }
    return turn.slice;
  }

  /** Returns true once the turn is ready, or false if there is a slice to claim meanwhile. */
  private synchronized boolean awaitReadyOrWork(Turn<B> turn) throws InterruptedException {
    while (!turn.isReady && !canClaim()) {
      wait();
    }
    return turn.isReady;
  }

  private synchronized boolean awaitWork() throws InterruptedException {
    while (!isStopped && !canClaim()) {
      wait();
    }
    return !isStopped;
  }

  private boolean canClaim() {
    return !isStopped && !isExhausted && claimed < committed + ring.size();
  }

  private Turn<B> turnOf(long slice) {
    return ring.get((int) (slice % ring.size()));
  }

  private void stop() {
    synchronized (this) {
      isStopped = true;
      notifyAll();
    }
    boolean wasInterrupted = false;
    for (int i = 0; i < helpers.size() && !slices.mayWaitForever(); ) {
      try {
        helpers.get(i).join();
        i++;
      } catch (InterruptedException e) {
        wasInterrupted = true;
      }
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
