package io.skyline.spark.internal.scan;

import io.skyline.internal.scan.Pruners;
import io.skyline.internal.scan.RowSieve;
import io.skyline.spark.internal.point.Group;
import io.skyline.spark.internal.point.KeyLayout;
import io.skyline.spark.internal.point.Point;
import io.skyline.spark.internal.row.PointReader;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Queue;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;

/**
 * The candidates of one input partition, as packets of rows. They are its skyline if that fits half
 * of the budget, and otherwise the skylines of several parts of it.
 */
final class PartitionScan implements Iterator<byte[]> {
  private final InputCursor cursor;
  private final KeyLayout layout;
  private final GroupPruners pruners;
  private final long budgetBytes;
  private final Queue<byte[]> ready = new ArrayDeque<>();
  private boolean exhausted;

  PartitionScan(
      Iterator<InternalRow> rows, PointReader reader, GroupPruners pruners, long budgetBytes) {
    this.cursor = new InputCursor(rows, reader);
    this.layout = reader.layout();
    this.pruners = pruners;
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
    Point point = cursor.point();
    Group group = point.group();
    Pruners ofGroup = pruners.of(group);
    RowSieve sieve = new RowSieve(layout.criteria());
    for (UnsafeRow row = cursor.next(); row != null; row = cursor.next()) {
      if (!point.group().equals(group)) {
        group = point.group();
        ofGroup = pruners.of(group);
      }
      if (ofGroup == null || !sieve.drops(ofGroup, point.words())) {
        chunk.add(row.copy(), point);
        if (chunk.heapBytes() >= budgetBytes) {
          return true;
        }
      }
    }
    return false;
  }
}
