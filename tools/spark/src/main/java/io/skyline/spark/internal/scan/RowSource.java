package io.skyline.spark.internal.scan;

import io.skyline.internal.scan.Pruners;
import io.skyline.internal.scan.RowSieve;
import io.skyline.spark.internal.point.Group;
import io.skyline.spark.internal.point.Point;
import io.skyline.spark.internal.row.PointReader;
import java.util.Iterator;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.jspecify.annotations.Nullable;

/** Reads and prunes one row at a time, which serves any plan and any query. */
final class RowSource implements ScanSource {
  private static final int FINGERPRINT_SEED = 5;

  private final Iterator<InternalRow> rows;
  private final PointReader reader;
  private final Point point;
  private final RowSieve sieve;
  private @Nullable UnsafeProjection toUnsafe;
  private long fingerprint;

  RowSource(Iterator<InternalRow> rows, PointReader reader) {
    this.rows = rows;
    this.reader = reader;
    point = new Point(reader.layout());
    sieve = new RowSieve(reader.layout().criteria());
  }

  @Override
  public @Nullable UnsafeRow next(GroupPruners pruners) {
    Group group = point.group();
    Pruners ofGroup = pruners.of(group);
    while (rows.hasNext()) {
      UnsafeRow row = unsafe(rows.next());
      if (!reader.read(row, point)) {
        continue;
      }
      fingerprint += point.hash(FINGERPRINT_SEED);
      if (!point.group().equals(group)) {
        group = point.group();
        ofGroup = pruners.of(group);
      }
      if (ofGroup == null || !sieve.drops(ofGroup, point.words())) {
        return row;
      }
    }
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

  /** Nearly every plan makes unsafe rows, but Spark does not promise it. */
  private UnsafeRow unsafe(InternalRow row) {
    if (row instanceof UnsafeRow unsafe) {
      return unsafe;
    }
    if (toUnsafe == null) {
      toUnsafe = UnsafeProjection.create(reader.schema());
    }
    return toUnsafe.apply(row);
  }
}
