package io.skyline.internal.work;

import io.skyline.internal.index.DimensionalIndex;
import io.skyline.internal.index.IndexSorter;
import io.skyline.internal.kernel.BitmapKernel;
import io.skyline.internal.key.Binding;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.memory.Workspace;
import io.skyline.internal.parallel.PerWorker;
import io.skyline.internal.parallel.Workers;

/** The parts of an engine that all its stages use. */
public record Context(
    Workspace workspace,
    Workers workers,
    Meter meter,
    BitmapKernel kernel,
    Binding binding,
    IndexSorter sorter,
    PerWorker<KeyBatch> batches) {

  public Context(Workspace workspace, Workers workers, Meter meter, BitmapKernel kernel) {
    this(
        workspace,
        workers,
        meter,
        kernel,
        new Binding(workers),
        new IndexSorter(workspace, workers),
        new PerWorker<>(workers, KeyBatch::new));
  }

  public DimensionalIndex newIndex() {
    return new DimensionalIndex(workspace);
  }
}
