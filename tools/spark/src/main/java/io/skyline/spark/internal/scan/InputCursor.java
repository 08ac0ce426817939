package io.skyline.spark.internal.scan;

import io.skyline.spark.internal.point.Point;
import io.skyline.spark.internal.row.PointReader;
import java.util.Iterator;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.jspecify.annotations.Nullable;

/** Walks the rows of an input partition that take part in the query. */
final class InputCursor {
  private final Iterator<InternalRow> rows;
  private final PointReader reader;
  private final Point point;
  private @Nullable UnsafeProjection toUnsafe;

  InputCursor(Iterator<InternalRow> rows, PointReader reader) {
    this.rows = rows;
    this.reader = reader;
    this.point = new Point(reader.layout());
  }

  /** Returns the next row, which holds until the next call, or null at the end. */
  @Nullable UnsafeRow next() {
    while (rows.hasNext()) {
      UnsafeRow row = unsafe(rows.next());
      if (reader.read(row, point)) {
        return row;
      }
    }
    return null;
  }

  /** Returns the point of the current row. */
  Point point() {
    return point;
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
