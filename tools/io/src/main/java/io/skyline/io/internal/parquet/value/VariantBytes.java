package io.skyline.io.internal.parquet.value;

import static io.skyline.io.internal.parquet.file.ParquetProblem.require;

import io.skyline.io.internal.json.JsonMembers;
import io.skyline.io.internal.parquet.file.ParquetProblem;
import io.skyline.io.internal.source.Limits;
import java.util.HashMap;
import java.util.Map;

/**
 * Decodes the values of one variant to JSON, as the format's VariantEncoding.md describes. The low
 * two bits of a value's first byte are its basic type, and the other six are its header.
 *
 * <pre>
 * metadata: version and width | count | count + 1 offsets | the names of members
 * object:   first byte        | count | count name ids    | count + 1 offsets | values
 * array:    first byte        | count |                     count + 1 offsets | values
 * </pre>
 */
final class VariantBytes {
  private static final int PRIMITIVE = 0;
  private static final int SHORT_STRING = 1;
  private static final int OBJECT = 2;
  private static final int VERSION = 1;

  /** Names are shared and offsets may be, so a few bytes could stand for any amount of text. */
  private static final int MOST_CHARACTERS_A_BYTE = 64;

  private final VariantScalars metadata;
  private long charactersLeft = Limits.ROW_BYTES;

  VariantBytes(byte[] metadata) {
    this.metadata = new VariantScalars(metadata);
    long version = this.metadata.unsigned(0, 1) & 0x0F;
    if (version != VERSION) {
      throw ParquetProblem.unsupported(
          "has variants of version " + version + ", which is not supported. Export it as JSON.");
    }
  }

  String json(byte[] value) {
    return json(open(value), 0);
  }

  /** Returns the JSON of each member of an object, by its name. */
  Map<String, String> members(byte[] object) {
    VariantScalars bytes = open(object);
    require((bytes.unsigned(0, 1) & 3) == OBJECT, "a variant has two values");
    Container container = Container.at(bytes, 0);
    Map<String, String> members = new HashMap<>();
    for (long index = 0; index < container.count(); index++) {
      members.put(counted(name(container.nameId(index))), json(bytes, container.valueAt(index)));
    }
    return members;
  }

  private VariantScalars open(byte[] value) {
    charactersLeft += (long) MOST_CHARACTERS_A_BYTE * value.length;
    return new VariantScalars(value);
  }

  private String json(VariantScalars bytes, long at) {
    StringBuilder json = new StringBuilder();
    append(bytes, at, 0, json);
    return json.toString();
  }

  private void append(VariantScalars bytes, long at, int depth, StringBuilder json) {
    int first = (int) bytes.unsigned(at, 1);
    switch (first & 3) {
      case PRIMITIVE -> json.append(counted(bytes.primitive(first >> 2, at + 1)));
      case SHORT_STRING -> json.append(counted(JsonMembers.quote(bytes.text(at + 1, first >> 2))));
      default -> append(Container.at(bytes, at), depth + 1, json);
    }
  }

  private void append(Container container, int depth, StringBuilder json) {
    if (depth > Limits.JSON_DEPTH) {
      throw ParquetProblem.unsupported(
          "has a variant nested over " + Limits.JSON_DEPTH + " deep, the limit. Flatten it.");
    }
    json.append(counted(container.isObject() ? "{" : "["));
    for (long index = 0; index < container.count(); index++) {
      json.append(index == 0 ? "" : ",");
      if (container.isObject()) {
        json.append(counted(JsonMembers.quote(name(container.nameId(index))))).append(':');
      }
      append(container.bytes(), container.valueAt(index), depth, json);
    }
    json.append(container.isObject() ? '}' : ']');
  }

  private String name(long id) {
    int width = (int) (metadata.unsigned(0, 1) >> 6) + 1;
    long count = metadata.unsigned(1, width);
    require(id < count, "a variant's member has no name");
    long offsets = 1L + width;
    long start = metadata.unsigned(offsets + id * width, width);
    long end = metadata.unsigned(offsets + (id + 1) * width, width);
    return metadata.text(offsets + (count + 1) * width + start, end - start);
  }

  private String counted(String text) {
    charactersLeft -= text.length() + 1;
    if (charactersLeft < 0) {
      throw ParquetProblem.unsupported(
          "has a variant that expands over "
              + MOST_CHARACTERS_A_BYTE
              + " times, the limit. Export it as JSON.");
    }
    return text;
  }

  /** An object or an array. An array has name ids of no width. */
  private record Container(
      VariantScalars bytes, long count, long ids, int idWidth, int offsetWidth) {
    static Container at(VariantScalars bytes, long at) {
      int first = (int) bytes.unsigned(at, 1);
      int header = first >> 2;
      boolean isObject = (first & 3) == OBJECT;
      boolean isLarge = (header & (isObject ? 0b1_00_00 : 0b1_00)) != 0;
      int countWidth = isLarge ? Integer.BYTES : 1;
      return new Container(
          bytes,
          bytes.unsigned(at + 1, countWidth),
          at + 1 + countWidth,
          isObject ? ((header >> 2) & 3) + 1 : 0,
          (header & 3) + 1);
    }

    boolean isObject() {
      return idWidth > 0;
    }

    long nameId(long index) {
      return bytes.unsigned(ids + index * idWidth, idWidth);
    }

    long valueAt(long index) {
      long offsets = ids + count * idWidth;
      long values = offsets + (count + 1) * offsetWidth;
      return values + bytes.unsigned(offsets + index * offsetWidth, offsetWidth);
    }
  }
}
