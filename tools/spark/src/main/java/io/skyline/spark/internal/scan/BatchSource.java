package io.skyline.spark.internal.scan;

import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.scan.BatchSieve;
import io.skyline.internal.scan.Pruners;
import io.skyline.internal.sort.Words;
import io.skyline.spark.internal.point.Group;
import io.skyline.spark.internal.point.Point;
import io.skyline.spark.internal.row.PointReader;
import java.util.Arrays;
import java.util.Iterator;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/**
 * Runs the engine's prefilter on a columnar source's batches, and makes rows only of what is left.
 */
final class BatchSource implements ScanSource {
  private static final long FINGERPRINT_SEED = Words.mix(5);

  private final Iterator<ColumnarBatch> batches;
  private final PointReader reader;
  private final Point point;
  private final UnsafeProjection toUnsafe;
  private final KeyBatch keys = new KeyBatch();
  private final BatchSieve sieve = new BatchSieve();
  private final long[] hashes = new long[KeyBatch.SCAN_ROWS];
  private ColumnarBatch batch = new ColumnarBatch(new ColumnVector[0]);

  /** The keys are those of the batch's rows from {@code first} up to {@code end}. */
  private int first;

  private int end;
  private int nextPick;
  private long fingerprint;

  /** Takes a reader that {@link PointReader#readsBatches}. */
  BatchSource(Iterator<ColumnarBatch> batches, PointReader reader) {
    this.batches = batches;
    this.reader = reader;
    point = new Point(reader.layout());
    toUnsafe = UnsafeProjection.create(reader.schema());
  }

  @Override
  public @Nullable UnsafeRow next(GroupPruners pruners) {
    do {
      while (nextPick < keys.picked()) {
        UnsafeRow row = toUnsafe.apply(batch.getRow(first + keys.picks()[nextPick++]));
        if (reader.read(row, point)) {
          return row;
        }
      }
    } while (siftMore(pruners.of(Group.ALL)));
    return null;
  }

  @Override
  public Point point() {
    return point;
  }

  @Override
  public long fingerprint() {
    return fingerprint;
  }

  private boolean siftMore(@Nullable Pruners pruners) {
    while (end == batch.numRows()) {
      end = 0;
      if (!batches.hasNext()) {
        batch = new ColumnarBatch(new ColumnVector[0]);
        return false;
      }
      batch = batches.next();
    }
    first = end;
    end = Math.min(batch.numRows(), first + KeyBatch.SCAN_ROWS);
    nextPick = 0;
    keys.selectRange(reader.layout().criteria(), 0, end - first);
    reader.readCoarseWords(batch, first, keys);
    addToFingerprint(end - first);
    if (pruners != null) {
      sieve.sift(pruners, keys);
    }
    return true;
  }

  private void addToFingerprint(int count) {
    // Some keys hash to zero, so the rows are counted too.
    fingerprint += count;
    Arrays.fill(hashes, 0, count, FINGERPRINT_SEED);
    for (int dim = 0; dim < keys.dims(); dim++) {
      mixIn(keys.keys(dim), hashes, count);
    }
    for (int i = 0; i < count; i++) {
      fingerprint += hashes[i];
    }
  }

  private static void mixIn(long[] column, long[] hashes, int count) {
    for (int i = 0; i < count; i++) {
      hashes[i] = Words.mix(hashes[i] ^ column[i]);
    }
  }
}
