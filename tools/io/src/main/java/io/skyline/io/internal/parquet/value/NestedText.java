package io.skyline.io.internal.parquet.value;

import io.skyline.io.internal.json.JsonMembers;
import io.skyline.io.internal.parquet.file.ParquetField;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts one row of a list, a map or a struct back together from its leaves' levels, as JSON. */
public final class NestedText {
  private final RowSlots slots;
  private final StringBuilder json = new StringBuilder();

  private NestedText(RowSlots slots) {
    this.slots = slots;
  }

  /** Returns the value in a row of the column's leaves, or null for a null. */
  public static @Nullable String of(ParquetField column, List<TypedLeaf> leaves, long row) {
    RowSlots slots = new RowSlots(column, leaves, row);
    // A repeated field is empty one level below its own, and null only with a struct around it.
    if (slots.definition(column) < column.definition() - (column.isRepeated() ? 1 : 0)) {
      return null;
    }
    NestedText text = new NestedText(slots);
    text.field(column);
    return text.json.toString();
  }

  private void field(ParquetField field) {
    if (field.isRepeated()) {
      elements(field, this::value);
    } else if (slots.skipIfAbsent(field)) {
      json.append("null");
    } else {
      value(field);
    }
  }

  private void value(ParquetField field) {
    switch (Nesting.of(field)) {
      case LEAF -> json.append(slots.nextJson(field));
      case STRUCT -> struct(field);
      case LIST ->
          elements(
              field.children().get(0), Nesting.wrapsElement(field) ? this::unwrap : this::value);
      case MAP -> elements(field.children().get(0), this::entry);
      case VARIANT -> json.append(VariantGroup.json(field, slots));
    }
  }

  private void elements(ParquetField repeated, Consumer<ParquetField> element) {
    if (slots.skipIfAbsent(repeated)) {
      json.append("[]");
      return;
    }
    char before = '[';
    do {
      json.append(before);
      before = ',';
      element.accept(repeated);
    } while (slots.repeats(repeated));
    json.append(']');
  }

  private void unwrap(ParquetField wrapper) {
    field(wrapper.children().get(0));
  }

  /** The key and the value are known by their order. A map without values is a list of its keys. */
  private void entry(ParquetField pair) {
    switch (pair.children().size()) {
      case 1 -> unwrap(pair);
      case 2 -> {
        member('{', "key", pair.children().get(0));
        member(',', "value", pair.children().get(1));
        json.append('}');
      }
      default -> value(pair);
    }
  }

  private void struct(ParquetField struct) {
    char before = '{';
    for (ParquetField child : struct.children()) {
      member(before, child.name(), child);
      before = ',';
    }
    json.append('}');
  }

  private void member(char before, String name, ParquetField value) {
    json.append(before).append(JsonMembers.quote(name)).append(':');
    field(value);
  }
}
