package io.skyline.io.internal.parquet;

import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.value.Nesting;
import io.skyline.io.internal.source.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the fields that have one value a row, because only structs lie above them. */
final class StructFields {
  private final List<ParquetField> found = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();

  private StructFields() {}

  /** Returns each such field as a column named like {@code size.width}. No two names are equal. */
  static List<ParquetField> of(List<ParquetField> columns) {
    StructFields fields = new StructFields();
    for (ParquetField column : columns) {
      fields.taken.add(column.label());
    }
    for (ParquetField column : columns) {
      fields.addBelow(column, column.label());
    }
    return fields.found;
  }

  private void addBelow(ParquetField struct, String prefix) {
    if (struct.isLeaf() || struct.isRepeated() || Nesting.of(struct) != Nesting.STRUCT) {
      return;
    }
    for (ParquetField child : struct.children()) {
      // Each name repeats those above it, so without a limit a small footer could fill the heap.
      if (prefix.length() + child.name().length() < Limits.JSON_NAME_LENGTH) {
        String name = prefix + "." + child.name().strip();
        found.add(child.asColumn(free(name)));
        addBelow(child, name);
      }
    }
  }

  /** A column may have a dot in its own name, and keeps that name. */
  private String free(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name += " (field " + (found.size() + 1) + ")";
    }
    return name;
  }
}
