package io.skyline.internal.key;

import io.skyline.Allocator;
import io.skyline.Cancellation;
import io.skyline.ProgressListener;
import io.skyline.internal.runtime.Meter;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Tuning;
import io.skyline.internal.runtime.Workers;
import io.skyline.internal.runtime.Workspace;
import io.skyline.internal.sort.PairSorter;
import io.skyline.internal.sort.Pairs;

/** The parts of an engine that all its stages use. */
public record Context(
    Tuning tuning,
    Workspace workspace,
    Workers workers,
    Meter meter,
    Binding binding,
    PairSorter sorter,
    PerWorker<KeyBatch> batches) {

  public Context(Tuning tuning, Workspace workspace, Workers workers, Meter meter) {
    this(
        tuning,
        workspace,
        workers,
        meter,
        new Binding(workers),
        new PairSorter(workspace, workers),
        new PerWorker<>(workers, KeyBatch::new));
  }

  /** Returns a context with the usual thresholds, on the heap and the calling thread. */
  public static Context plain() {
    return new Context(
        new Tuning(),
        new Workspace(Allocator.heap(), Long.MAX_VALUE),
        new Workers(null, 1, new Cancellation()),
        new Meter(ProgressListener.NONE));
  }

  public Pairs newPairs() {
    return new Pairs(workspace);
  }
}
