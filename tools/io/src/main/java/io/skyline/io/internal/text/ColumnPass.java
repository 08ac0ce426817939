package io.skyline.io.internal.text;

import io.skyline.io.internal.value.CellBatch;
import io.skyline.io.internal.value.ColumnBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One pass over a text that fills some columns, and an index of the rows. */
final class ColumnPass implements ChunkPipeline.Chunks {
  private static final int SAMPLE_ROWS = 100;

  /**
   * A chunk ends early at this many cells. Short rows of a wide table would make too many from one
   * slice.
   */
  private static final int MOST_CELLS = ChunkPipeline.SLICE_BYTES;

  private final TextSource source;
  private final int[] columns;
  private final List<ColumnBuilder> builders;
  private final RowIndex index;

  /** Prepares to read the column at each position into the builder at the same index. */
  ColumnPass(TextSource source, int[] columns, List<ColumnBuilder> builders, RowIndex index) {
    this.source = source;
    this.columns = columns;
    this.builders = builders;
    this.index = index;
  }

  /** Lets the builders guess their styles from the first rows, which usually saves a pass. */
  void sample() {
    RowCursor cursor = source.newCursor(TextSource.SMALL_READ);
    CellBatch[] batches = newBatches();
    long end = Math.min(source.text.size(), source.firstRow() + ChunkPipeline.SLICE_BYTES);
    int rows = Math.min(SAMPLE_ROWS, MOST_CELLS / (columns.length + 1));
    cursor.seek(source.firstRow());
    try {
      for (int row = 0; row < rows && cursor.next(end); row++) {
        cursor.addCells(columns, batches);
      }
    } catch (MalformedTextException fault) {
      throw source.text.error(fault);
    }
    for (int i = 0; i < batches.length; i++) {
      builders.get(i).guessFrom(batches[i]);
    }
  }

  void run(String phase) {
    new ChunkPipeline(source.text, source.firstRow(), source.context.options(), phase, this).run();
  }

  /** Settles the columns, and returns the pass over those whose guess was wrong. */
  ColumnPass remainder(RowIndex otherIndex) {
    int[] positions = new int[columns.length];
    List<ColumnBuilder> unfinished = new ArrayList<>();
    for (int i = 0; i < columns.length; i++) {
      if (!builders.get(i).finishPass()) {
        positions[unfinished.size()] = columns[i];
        unfinished.add(builders.get(i));
      }
    }
    int[] remaining = Arrays.copyOf(positions, unfinished.size());
    return new ColumnPass(source, remaining, unfinished, otherIndex);
  }

  boolean isEmpty() {
    return columns.length == 0;
  }

  @Override
  public Chunk create() {
    return new ColumnChunk();
  }

  private CellBatch[] newBatches() {
    CellBatch[] batches = new CellBatch[columns.length];
    for (int i = 0; i < batches.length; i++) {
      batches[i] = builders.get(i).newBatch();
    }
    return batches;
  }

  private final class ColumnChunk extends Chunk {
    private final CellBatch[] batches = newBatches();
    private final int mostRows = Math.max(1, MOST_CELLS / Math.max(1, columns.length));
    private long[] rowStarts = new long[0];
    private int rows;

    ColumnChunk() {
      super(source.newCursor(ChunkPipeline.READ_BYTES));
    }

    @Override
    protected void clear() {
      rows = 0;
      for (CellBatch batch : batches) {
        batch.clear();
      }
    }

    @Override
    protected boolean addRow() {
      if (rows == rowStarts.length) {
        rowStarts = Arrays.copyOf(rowStarts, 2 * rows + 1);
      }
      rowStarts[rows++] = cursor.rowStart;
      cursor.addCells(columns, batches);
      return rows < mostRows;
    }

    @Override
    protected void commit() {
      for (int i = 0; i < batches.length; i++) {
        builders.get(i).append(batches[i]);
      }
      index.append(rowStarts, rows);
      source.review(cursor);
    }
  }
}
