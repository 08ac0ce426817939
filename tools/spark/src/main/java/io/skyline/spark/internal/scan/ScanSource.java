package io.skyline.spark.internal.scan;

import io.skyline.spark.internal.point.Point;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.jspecify.annotations.Nullable;

/** Walks the rows of an input partition that take part in the query. */
interface ScanSource {
  /** Returns the next row that the pruners leave, until the next call, or null at the end. */
  @Nullable UnsafeRow next(GroupPruners pruners);

  /** Returns the point of that row. */
  Point point();

  /** Returns a hash of the points of all rows read, pruned or not, in whatever order they came. */
  long fingerprint();
}
