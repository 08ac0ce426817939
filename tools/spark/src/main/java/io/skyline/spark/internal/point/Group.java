package io.skyline.spark.internal.point;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.spark.sql.catalyst.expressions.XXH64;
import org.apache.spark.unsafe.Platform;
import org.jspecify.annotations.Nullable;

/** The group cells of a row as bytes, which are equal exactly if the cells are. Immutable. */
public final class Group implements Serializable {
  /** The only group of a query that has no group columns. */
  public static final Group ALL = new Group(new byte[0]);

  private static final long serialVersionUID = 1;
  private static final int OBJECT_OVERHEAD_BYTES = 96;

  private final byte[] bytes;
  private final long hash;

  private Group(byte[] bytes) {
    this.bytes = bytes;
    this.hash = XXH64.hashUnsafeBytes(bytes, Platform.BYTE_ARRAY_OFFSET, bytes.length, 0);
  }

  /** Returns the group of these bytes: this one if it has them, which saves an allocation. */
  public Group orOther(byte[] source, int from, int to) {
    return Arrays.equals(bytes, 0, bytes.length, source, from, to)
        ? this
        : new Group(Arrays.copyOfRange(source, from, to));
  }

  /** Returns a hash that is the same in every JVM. It places groups but never identifies one. */
  public long hash() {
    return hash;
  }

  byte[] bytes() {
    return bytes;
  }

  int heapBytes() {
    return bytes.length == 0 ? 0 : bytes.length + OBJECT_OVERHEAD_BYTES;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Group group
            && hash == group.hash
            && Arrays.equals(bytes, group.bytes));
  }

  @Override
  public int hashCode() {
    return Long.hashCode(hash);
  }
}
