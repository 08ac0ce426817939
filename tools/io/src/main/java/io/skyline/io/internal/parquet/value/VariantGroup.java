package io.skyline.io.internal.parquet.value;

import static io.skyline.io.internal.parquet.file.ParquetProblem.require;

import io.skyline.io.internal.json.JsonMembers;
import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.file.ParquetProblem;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/**
 * Puts a {@code VARIANT} together as JSON, as the format's VariantShredding.md describes. A writer
 * keeps a value encoded in the field {@code value}, or <em>shreds</em> it into ordinary fields
 * below {@code typed_value}. Each element or member there has those two fields again.
 */
final class VariantGroup {
  private static final String BAD_SCHEMA = "a variant has an impossible schema";

  private final RowSlots slots;
  private final VariantBytes decoder;

  private VariantGroup(RowSlots slots, VariantBytes decoder) {
    this.slots = slots;
    this.decoder = decoder;
  }

  /** Reads the next value of a variant that is not null. */
  static String json(ParquetField variant, RowSlots slots) {
    byte[] metadata = nextBytes(variant, "metadata", slots);
    if (metadata == null) {
      throw ParquetProblem.damaged("a variant has no metadata");
    }
    require(variant.children().size() == 1 + valueFields(variant), BAD_SCHEMA);
    return orNull(new VariantGroup(slots, new VariantBytes(metadata)).value(variant));
  }

  /** Reads an element or a member. A field that went unread would keep its array from ending. */
  private @Nullable String inner(ParquetField pair) {
    require(!pair.isLeaf() && pair.children().size() == valueFields(pair), BAD_SCHEMA);
    return slots.skipIfAbsent(pair) ? null : value(pair);
  }

  /** Returns null if neither field is set, which is how an object lacks a member. */
  private @Nullable String value(ParquetField pair) {
    byte[] encoded = nextBytes(pair, "value", slots);
    ParquetField typed = child(pair, "typed_value");
    if (typed == null || slots.skipIfAbsent(typed)) {
      return encoded == null ? null : decoder.json(encoded);
    }
    Nesting nesting = Nesting.of(typed);
    if (nesting == Nesting.STRUCT) {
      return object(typed, encoded);
    }
    require(encoded == null, "a variant has two values");
    return nesting == Nesting.LEAF ? slots.nextJson(typed) : array(typed);
  }

  /** The members that were not shredded are in an encoded object beside the others. */
  private String object(ParquetField typed, byte @Nullable [] others) {
    Map<String, String> members =
        new TreeMap<>(others == null ? Map.of() : decoder.members(others));
    for (ParquetField member : typed.children()) {
      require(!members.containsKey(member.name()), "a variant has two values");
      String value = inner(member);
      if (value != null) {
        members.put(member.name(), value);
      }
    }
    StringJoiner json = new StringJoiner(",", "{", "}");
    members.forEach((name, value) -> json.add(JsonMembers.quote(name) + ":" + value));
    return json.toString();
  }

  private String array(ParquetField list) {
    require(Nesting.of(list) == Nesting.LIST && Nesting.wrapsElement(list), BAD_SCHEMA);
    ParquetField repeated = list.children().get(0);
    StringJoiner json = new StringJoiner(",", "[", "]");
    for (boolean more = !slots.skipIfAbsent(repeated); more; more = slots.repeats(repeated)) {
      json.add(orNull(inner(repeated.children().get(0))));
    }
    return json.toString();
  }

  private static String orNull(@Nullable String json) {
    return Objects.requireNonNullElse(json, "null");
  }

  private static int valueFields(ParquetField pair) {
    return (child(pair, "value") == null ? 0 : 1) + (child(pair, "typed_value") == null ? 0 : 1);
  }

  private static byte @Nullable [] nextBytes(ParquetField group, String name, RowSlots slots) {
    ParquetField field = child(group, name);
    if (field == null) {
      return null;
    }
    require(field.isLeaf() && field.element().getType() == Type.BYTE_ARRAY, BAD_SCHEMA);
    return slots.nextBytes(field);
  }

  private static @Nullable ParquetField child(ParquetField group, String name) {
    for (ParquetField child : group.children()) {
      if (child.name().equals(name)) {
        return child;
      }
    }
    return null;
  }
}
