package io.skyline.io.internal.parquet.value;

import static io.skyline.io.internal.parquet.file.ParquetProblem.require;

import io.skyline.io.internal.parquet.file.ParquetProblem;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;

/**
 * What the values of a leaf mean, from its physical type and its new or old annotation.
 *
 * @param kind the meaning
 * @param physical how the values are stored
 * @param scale the decimal places of a decimal, or of a time counted in seconds
 * @param isUtc whether a timestamp is an instant, and not a time on a wall clock
 */
record LeafType(Kind kind, Type physical, int scale, boolean isUtc) {
  static final int MILLIS = 3;
  static final int MICROS = 6;
  static final int NANOS = 9;

  /** Keeps every decimal within the range of a double. */
  static final int MOST_DECIMAL_BYTES = 120;

  private static final int LARGEST_SCALE = 300;

  enum Kind {
    BOOLEAN,
    INTEGER,
    UNSIGNED,
    DECIMAL,
    HALF,
    FLOAT,
    DOUBLE,
    DATE,
    TIME,
    TIMESTAMP,
    UUID,
    INTERVAL,
    BYTES
  }

  static LeafType of(SchemaElement element) {
    LeafType type = element.isSetLogicalType() ? ofLogical(element) : ofConverted(element);
    require(type.fits(element.getType_length()), "its annotation does not fit its type");
    if (type.scale < 0 || type.scale > LARGEST_SCALE) {
      throw ParquetProblem.unsupported(
          "has " + type.scale + " decimal places. Store it as DOUBLE.");
    }
    return type;
  }

  boolean isInteger() {
    return physical == Type.INT32 || physical == Type.INT64;
  }

  private static LeafType ofLogical(SchemaElement element) {
    LogicalType logical = element.getLogicalType();
    return switch (logical.getSetField()) {
      case INTEGER ->
          of(logical.getINTEGER().isIsSigned() ? Kind.INTEGER : Kind.UNSIGNED, element, 0);
      case DECIMAL -> of(Kind.DECIMAL, element, logical.getDECIMAL().getScale());
      case FLOAT16 -> of(Kind.HALF, element, 0);
      case DATE -> of(Kind.DATE, element, 0);
      case TIME -> of(Kind.TIME, element, scaleOf(logical.getTIME().getUnit()));
      case TIMESTAMP ->
          new LeafType(
              Kind.TIMESTAMP,
              element.getType(),
              scaleOf(logical.getTIMESTAMP().getUnit()),
              logical.getTIMESTAMP().isIsAdjustedToUTC());
      case UUID -> of(Kind.UUID, element, 0);
      default -> ofConverted(element);
    };
  }

  private static LeafType ofConverted(SchemaElement element) {
    if (!element.isSetConverted_type()) {
      return ofPhysical(element);
    }
    return switch (element.getConverted_type()) {
      case UINT_8, UINT_16, UINT_32, UINT_64 -> of(Kind.UNSIGNED, element, 0);
      case DECIMAL -> of(Kind.DECIMAL, element, element.getScale());
      case DATE -> of(Kind.DATE, element, 0);
      case TIME_MILLIS -> of(Kind.TIME, element, MILLIS);
      case TIME_MICROS -> of(Kind.TIME, element, MICROS);
      case TIMESTAMP_MILLIS -> of(Kind.TIMESTAMP, element, MILLIS);
      case TIMESTAMP_MICROS -> of(Kind.TIMESTAMP, element, MICROS);
      case INTERVAL -> of(Kind.INTERVAL, element, 0);
      default -> ofPhysical(element);
    };
  }

  private static LeafType ofPhysical(SchemaElement element) {
    return switch (element.getType()) {
      case BOOLEAN -> of(Kind.BOOLEAN, element, 0);
      case INT32, INT64 -> of(Kind.INTEGER, element, 0);
      case INT96 -> of(Kind.TIMESTAMP, element, NANOS);
      case FLOAT -> of(Kind.FLOAT, element, 0);
      case DOUBLE -> of(Kind.DOUBLE, element, 0);
      case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> of(Kind.BYTES, element, 0);
    };
  }

  private static LeafType of(Kind kind, SchemaElement element, int scale) {
    return new LeafType(kind, element.getType(), scale, true);
  }

  private static int scaleOf(TimeUnit unit) {
    require(unit.isSet(), "its unit of time is unknown");
    return unit.isSetMILLIS() ? MILLIS : unit.isSetMICROS() ? MICROS : NANOS;
  }

  private boolean fits(int length) {
    boolean isFixed = physical == Type.FIXED_LEN_BYTE_ARRAY;
    return switch (kind) {
      case INTEGER, UNSIGNED, TIME -> isInteger();
      case DECIMAL -> isInteger() || isFixed || physical == Type.BYTE_ARRAY;
      case DATE -> physical == Type.INT32;
      case TIMESTAMP -> physical == Type.INT64 || physical == Type.INT96;
      case HALF -> isFixed && length == 2;
      case UUID -> isFixed && length == 16;
      case INTERVAL -> isFixed && length == 12;
      case BOOLEAN, FLOAT, DOUBLE, BYTES -> true;
    };
  }
}
