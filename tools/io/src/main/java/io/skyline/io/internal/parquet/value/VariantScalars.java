package io.skyline.io.internal.parquet.value;

import static io.skyline.io.internal.parquet.file.ParquetProblem.require;

import io.skyline.io.internal.json.JsonMembers;
import io.skyline.io.internal.parquet.file.ParquetProblem;
import io.skyline.io.internal.typed.ComputedTexts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;

/** Reads the numbers and texts in the bytes of a variant. They print as a column's would. */
final class VariantScalars {
  /** The primitive types, in the order of their ids. */
  private enum Primitive {
    NULL,
    TRUE,
    FALSE,
    INT8,
    INT16,
    INT32,
    INT64,
    DOUBLE,
    DECIMAL4,
    DECIMAL8,
    DECIMAL16,
    DATE,
    INSTANT_MICROS,
    LOCAL_MICROS,
    FLOAT,
    BINARY,
    STRING,
    TIME,
    INSTANT_NANOS,
    LOCAL_NANOS,
    UUID
  }

  private static final Primitive[] PRIMITIVES = Primitive.values();

  private final byte[] bytes;

  VariantScalars(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns the JSON of a primitive whose data starts at an offset. */
  String primitive(int id, long at) {
    if (id >= PRIMITIVES.length) {
      throw ParquetProblem.unsupported(
          "has a variant of type number " + id + ", which is not supported. Export it as JSON.");
    }
    return switch (PRIMITIVES[id]) {
      case NULL -> "null";
      case TRUE -> "true";
      case FALSE -> "false";
      case INT8 -> Long.toString(signed(at, 1));
      case INT16 -> Long.toString(signed(at, 2));
      case INT32 -> Long.toString(signed(at, 4));
      case INT64 -> Long.toString(signed(at, 8));
      case FLOAT -> ScalarJson.number(Float.toString(Float.intBitsToFloat((int) signed(at, 4))));
      case DOUBLE -> ScalarJson.number(Double.toString(Double.longBitsToDouble(signed(at, 8))));
      case DECIMAL4 -> decimal(at, 4);
      case DECIMAL8 -> decimal(at, 8);
      case DECIMAL16 -> decimal(at, 16);
      case DATE -> JsonMembers.quote(LocalDate.ofEpochDay(signed(at, 4)).toString());
      case TIME ->
          JsonMembers.quote(TypedLeaf.timeOfDay(signed(at, 8), Extremes.MICROS_PER_SECOND));
      case INSTANT_MICROS -> timestamp(at, ChronoUnit.MICROS, true);
      case LOCAL_MICROS -> timestamp(at, ChronoUnit.MICROS, false);
      case INSTANT_NANOS -> timestamp(at, ChronoUnit.NANOS, true);
      case LOCAL_NANOS -> timestamp(at, ChronoUnit.NANOS, false);
      case BINARY, STRING -> JsonMembers.quote(text(at + 4, unsigned(at, 4)));
      case UUID -> JsonMembers.quote(TypedLeaf.uuid(ByteBuffer.wrap(copy(at, 16))));
    };
  }

  /** Returns a little-endian number of up to 8 bytes. */
  long unsigned(long at, int width) {
    requireRange(at, width);
    long number = 0;
    for (int i = 0; i < width; i++) {
      number |= (bytes[(int) at + i] & 0xFFL) << (i * Byte.SIZE);
    }
    return number;
  }

  String text(long at, long length) {
    return ComputedTexts.ofBytes(copy(at, length));
  }

  private long signed(long at, int width) {
    int spareBits = Long.SIZE - width * Byte.SIZE;
    return (unsigned(at, width) << spareBits) >> spareBits;
  }

  /** A byte with the scale comes first. The digits are little-endian, unlike a column's. */
  private String decimal(long at, int width) {
    byte[] bigEndian = new byte[width];
    for (int i = 0; i < width; i++) {
      bigEndian[i] = (byte) unsigned(at + width - i, 1);
    }
    return new BigDecimal(new BigInteger(bigEndian), (int) unsigned(at, 1)).toPlainString();
  }

  private String timestamp(long at, ChronoUnit unit, boolean isUtc) {
    return JsonMembers.quote(TypedLeaf.timestamp(Instant.EPOCH.plus(signed(at, 8), unit), isUtc));
  }

  private byte[] copy(long at, long length) {
    requireRange(at, length);
    return Arrays.copyOfRange(bytes, (int) at, (int) (at + length));
  }

  private void requireRange(long at, long length) {
    require(length >= 0 && at + length <= bytes.length, "a variant ends too soon");
  }
}
