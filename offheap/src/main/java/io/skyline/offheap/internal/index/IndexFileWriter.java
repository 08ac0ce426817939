package io.skyline.offheap.internal.index;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;

import io.skyline.Allocator;
import io.skyline.Column;
import io.skyline.Memory;
import io.skyline.ProgressListener;
import io.skyline.Table;
import io.skyline.internal.runtime.Workers;
import io.skyline.offheap.DatasetException;
import io.skyline.offheap.internal.block.BlockWriter;
import io.skyline.offheap.internal.block.ChecksumBlocks;
import io.skyline.offheap.internal.block.FileOrigin;
import io.skyline.offheap.internal.file.FileKind;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Writes one index file: the indexes that the old file had, and those that are asked for. */
public final class IndexFileWriter {
  private static final String PHASE = "index";

  private final Table table;
  private final long fingerprint;
  private final Workers workers;
  private final Allocator allocator;
  private final ProgressListener progress;
  private long totalEntries;

  public IndexFileWriter(
      Table table,
      long fingerprint,
      Workers workers,
      Allocator allocator,
      ProgressListener progress) {
    this.table = table;
    this.fingerprint = fingerprint;
    this.workers = workers;
    this.allocator = allocator;
    this.progress = progress;
  }

  /** Makes sure that the columns at these positions of a dataset have sound indexes. */
  public void write(Path dataset, int[] wanted) {
    // The old file is read only once no other writer can replace it.
    try (BlockWriter output =
            BlockWriter.create(FileOrigin.indexOf(dataset).path(), FileKind.INDEX);
        IndexFile old = openIfUsable(dataset)) {
      Set<Integer> positions = new TreeSet<>(old.positions());
      positions.removeIf(position -> position < 0 || position >= table.columns().size());
      Arrays.stream(wanted).forEach(positions::add);
      IndexFile reusable = isSound(old) ? old : IndexFile.NONE;
      if (!reusable.positions().equals(positions)) {
        Map<Integer, Long> offsets = writeIndexes(positions, reusable, output);
        output.commit(IndexFile.directory(fingerprint, table.rowCount(), offsets));
      }
    }
  }

  private Map<Integer, Long> writeIndexes(
      Set<Integer> positions, IndexFile reusable, BlockWriter output) {
    long rowCount = table.rowCount();
    long firstOffset = output.position();
    long indexBytes = ChecksumBlocks.align(rowCount * ENTRY_WORDS * Long.BYTES);
    totalEntries = rowCount * positions.size();
    Map<Integer, Long> offsets = new TreeMap<>();
    try (RunSorter sorter = new RunSorter(rowCount, allocator, workers);
        EntryWriter writer = new EntryWriter(output)) {
      for (int position : positions) {
        workers.checkCancelled();
        long done = offsets.size() * rowCount;
        progress.update(PHASE, done, totalEntries);
        offsets.put(position, firstOffset + offsets.size() * indexBytes);
        Memory stored = reusable.index(position);
        if (stored == null) {
          build(table.columns().get(position), sorter, writer, done);
        } else {
          writer.copy(stored);
        }
        writer.align();
      }
      writer.await();
    }
    progress.update(PHASE, totalEntries, totalEntries);
    return offsets;
  }

  private void build(Column column, RunSorter sorter, EntryWriter writer, long doneBefore) {
    ColumnRuns runs = new ColumnRuns(column, table.rowCount(), sorter.runsPerColumn(), workers);
    long done = doneBefore;
    for (int run = 0; run < runs.count(); run++) {
      writer.startRun(column, sorter.sort(runs, run), runs.entries(run));
      done += runs.entries(run);
      progress.update(PHASE, done, totalEntries);
    }
    if (column.mayHaveMissing()) {
      writer.writeMissing(column, table.rowCount());
    }
  }

  private IndexFile openIfUsable(Path dataset) {
    try {
      return IndexFile.open(dataset, fingerprint, table.rowCount());
    } catch (DatasetException unusable) {
      // A later release's indexes are not damaged, and may have taken long to build.
      if (unusable.reason() == DatasetException.Reason.TOO_NEW) {
        throw unusable;
      }
      return IndexFile.NONE;
    }
  }

  private boolean isSound(IndexFile indexes) {
    try {
      indexes.verify(progress);
      return true;
    } catch (DatasetException damaged) {
      return false;
    }
  }
}
