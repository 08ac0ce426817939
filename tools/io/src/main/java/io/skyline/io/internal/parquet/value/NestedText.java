package io.skyline.io.internal.parquet.value;

import io.skyline.io.internal.json.JsonMembers;
import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.file.ParquetProblem;
import java.util.List;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.jspecify.annotations.Nullable;

/** Puts one row of a list, a map or a struct back together from its leaves' levels, as JSON. */
public final class NestedText {
  private final ParquetField column;
  private final List<TypedLeaf> leaves;
  private final long[] slots;
  private final long[] ends;
  private final StringBuilder json = new StringBuilder();

  private NestedText(ParquetField column, List<TypedLeaf> leaves, long row) {
    this.column = column;
    this.leaves = leaves;
    slots = leaves.stream().mapToLong(leaf -> leaf.values().firstSlot(row)).toArray();
    ends = leaves.stream().mapToLong(leaf -> leaf.values().firstSlot(row + 1)).toArray();
  }

  /** Returns the value in a row of the column's leaves, or null for a null. */
  public static @Nullable String of(ParquetField column, List<TypedLeaf> leaves, long row) {
    NestedText text = new NestedText(column, leaves, row);
    if (!column.isRepeated() && !text.isPresent(column)) {
      return null;
    }
    text.field(column);
    return text.json.toString();
  }

  private void field(ParquetField field) {
    if (field.isRepeated()) {
      elements(field, false);
    } else if (isPresent(field)) {
      value(field);
    } else {
      skip(field, "null");
    }
  }

  private void elements(ParquetField repeated, boolean isWrapper) {
    if (!isPresent(repeated)) {
      skip(repeated, "[]");
      return;
    }
    int leaf = leafOf(repeated);
    char before = '[';
    do {
      json.append(before);
      before = ',';
      if (isWrapper) {
        field(repeated.children().get(0));
      } else {
        value(repeated);
      }
    } while (slots[leaf] < ends[leaf]
        && leaves.get(leaf).values().repetition(slots[leaf]) == repeated.repetition());
    json.append(']');
  }

  private void value(ParquetField field) {
    if (field.isLeaf()) {
      scalar(leafOf(field));
    } else if (isCollection(field)) {
      ParquetField repeated = field.children().get(0);
      // Old writers leave out the wrapper of an element, and mark that by these names.
      boolean isElement = repeated.name().equals("array") || repeated.name().endsWith("_tuple");
      elements(repeated, repeated.children().size() == 1 && !isElement);
    } else {
      char before = '{';
      for (ParquetField child : field.children()) {
        json.append(before).append(JsonMembers.quote(child.name())).append(':');
        before = ',';
        field(child);
      }
      json.append('}');
    }
  }

  private void scalar(int leaf) {
    String text = leaves.get(leaf).text(slot(leaf));
    slots[leaf]++;
    if (text == null) {
      json.append("null");
      return;
    }
    boolean isBare =
        switch (leaves.get(leaf).type().kind()) {
          case BOOLEAN, INTEGER, UNSIGNED, DECIMAL -> true;
          case HALF, FLOAT, DOUBLE -> Double.isFinite(Double.parseDouble(text));
          default -> false;
        };
    json.append(isBare ? text : JsonMembers.quote(text));
  }

  /** A null or an empty list takes one slot in each leaf below it. */
  private void skip(ParquetField field, String text) {
    field.leaves().forEach(leaf -> slots[leafOf(leaf)]++);
    json.append(text);
  }

  private boolean isPresent(ParquetField field) {
    int leaf = leafOf(field);
    return leaves.get(leaf).values().definition(slot(leaf)) >= field.definition();
  }

  private long slot(int leaf) {
    ParquetProblem.require(slots[leaf] < ends[leaf], "its fields have different lengths");
    return slots[leaf];
  }

  private int leafOf(ParquetField field) {
    return field.firstLeaf() - column.firstLeaf();
  }

  private static boolean isCollection(ParquetField group) {
    ConvertedType converted = group.element().getConverted_type();
    LogicalType logical = group.element().getLogicalType();
    boolean isAnnotated =
        converted == ConvertedType.LIST
            || converted == ConvertedType.MAP
            || (logical != null && (logical.isSetLIST() || logical.isSetMAP()));
    return isAnnotated && group.children().size() == 1 && group.children().get(0).isRepeated();
  }
}
