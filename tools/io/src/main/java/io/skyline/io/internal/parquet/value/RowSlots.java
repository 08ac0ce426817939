package io.skyline.io.internal.parquet.value;

import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.file.ParquetProblem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps through the slots that one row has in each leaf of a nested column. */
final class RowSlots {
  private final int firstLeaf;
  private final List<TypedLeaf> leaves;
  private final long[] slots;
  private final long[] ends;

  RowSlots(ParquetField column, List<TypedLeaf> leaves, long row) {
    this.leaves = leaves;
    firstLeaf = column.firstLeaf();
    slots = new long[leaves.size()];
    ends = new long[leaves.size()];
    for (int leaf = 0; leaf < slots.length; leaf++) {
      slots[leaf] = leaves.get(leaf).values().firstSlot(row);
      ends[leaf] = leaves.get(leaf).values().firstSlot(row + 1);
    }
  }

  /** Returns the definition level of the next slot below a field. */
  int definition(ParquetField field) {
    int leaf = leafOf(field);
    return leaves.get(leaf).values().definition(slot(leaf));
  }

  /** Returns whether a field is null or, if it repeats, empty. If so, it passes over it. */
  boolean skipIfAbsent(ParquetField field) {
    boolean isAbsent = definition(field) < field.definition();
    if (isAbsent) {
      // A null or an empty list takes one slot in each leaf below it.
      field.leaves().forEach(leaf -> slots[leafOf(leaf)]++);
    }
    return isAbsent;
  }

  /** Returns whether a repeated field has another element after the one just read. */
  boolean repeats(ParquetField field) {
    int leaf = leafOf(field);
    return slots[leaf] < ends[leaf]
        && leaves.get(leaf).values().repetition(slots[leaf]) == field.repetition();
  }

  String nextJson(ParquetField leaf) {
    return ScalarJson.nested(leaves.get(leafOf(leaf)), next(leaf));
  }

  byte @Nullable [] nextBytes(ParquetField leaf) {
    long slot = next(leaf);
    TypedLeaf typed = leaves.get(leafOf(leaf));
    return typed.values().isNull(slot) ? null : typed.values().bytes(slot);
  }

  private long next(ParquetField leaf) {
    long slot = slot(leafOf(leaf));
    slots[leafOf(leaf)]++;
    return slot;
  }

  private long slot(int leaf) {
    ParquetProblem.require(slots[leaf] < ends[leaf], "its fields have different lengths");
    return slots[leaf];
  }

  private int leafOf(ParquetField field) {
    return field.firstLeaf() - firstLeaf;
  }
}
