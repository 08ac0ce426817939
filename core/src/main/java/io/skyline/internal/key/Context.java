package io.skyline.internal.key;

import io.skyline.internal.bitmap.BitmapKernel;
import io.skyline.internal.runtime.Meter;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Workers;
import io.skyline.internal.runtime.Workspace;
import io.skyline.internal.sort.PairSorter;
import io.skyline.internal.sort.Pairs;

/** The parts of an engine that all its stages use. */
public record Context(
    Workspace workspace,
    Workers workers,
    Meter meter,
    BitmapKernel kernel,
    Binding binding,
    PairSorter sorter,
    PerWorker<KeyBatch> batches) {

  public Context(Workspace workspace, Workers workers, Meter meter, BitmapKernel kernel) {
    this(
        workspace,
        workers,
        meter,
        kernel,
        new Binding(workers),
        new PairSorter(workspace, workers),
        new PerWorker<>(workers, KeyBatch::new));
  }

  public Pairs newIndex() {
    return new Pairs(workspace);
  }
}
