package io.skyline.spark.internal.scan;

import io.skyline.spark.internal.point.KeyLayout;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Queue;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;

/**
 * The candidates of one input partition, as packets of rows, and then its {@link Receipt}. They are
 * its skyline if that fits half of the budget, and otherwise the skylines of several parts of it.
 *
 * <p>Pruners are learnt from the rows that it holds, so the input is read only once, and a pruner
 * is always a row of the same read.
 */
final class PartitionScan implements Iterator<byte[]> {
  private static final int ROWS_BEFORE_LEARNING = 2048;

  /** Pruners are learnt again each time the rows that they left have grown by this factor. */
  private static final int GROWTH_BEFORE_LEARNING = 2;

  /** Where so many points are left, pruners do little, and learning would take much memory. */
  private static final int MOST_WORDS_TO_LEARN_FROM = 1 << 19;

  private final int partition;
  private final ScanSource source;
  private final KeyLayout layout;
  private final long budgetBytes;
  private final Queue<byte[]> ready = new ArrayDeque<>();
  private GroupPruners pruners = GroupPruners.NONE;
  private long unprunedRows;
  private long learnAtRows = ROWS_BEFORE_LEARNING;
  private boolean exhausted;

  PartitionScan(int partition, ScanSource source, KeyLayout layout, long budgetBytes) {
    this.partition = partition;
    this.source = source;
    this.layout = layout;
    this.budgetBytes = budgetBytes;
  }

  @Override
  public boolean hasNext() {
    if (ready.isEmpty() && !exhausted) {
      RowChunk chunk = new RowChunk(layout);
      while (!exhausted && chunk.heapBytes() <= budgetBytes / 2) {
        exhausted = !fill(chunk);
        chunk = chunk.skyline();
      }
      ready.addAll(chunk.toPackets());
      if (exhausted) {
        ready.add(new Receipt(partition, source.fingerprint()).toPacket());
      }
    }
    return !ready.isEmpty();
  }

  @Override
  public byte[] next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.remove();
  }

  /** Adds unpruned rows until the chunk is full, or returns false when the input ends first. */
  private boolean fill(RowChunk chunk) {
    for (UnsafeRow row; (row = source.next(pruners)) != null; ) {
      chunk.add(row.copy(), source.point());
      if (++unprunedRows == learnAtRows) {
        learnAtRows *= GROWTH_BEFORE_LEARNING;
        if (chunk.points().size() <= MOST_WORDS_TO_LEARN_FROM / layout.width()) {
          pruners = GroupPruners.learntFrom(chunk.points());
        }
      }
      if (chunk.heapBytes() >= budgetBytes) {
        return true;
      }
    }
    return false;
  }
}
