package io.skyline.io.internal.parquet.value;

import static io.skyline.io.internal.parquet.file.ParquetProblem.require;

import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.page.LeafValues;
import io.skyline.io.internal.typed.ComputedTexts;
import io.skyline.io.internal.value.Floats;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/** Reads the slots of a leaf exactly, one at a time. */
public final class TypedLeaf {
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;
  private static final long SECONDS_PER_DAY = 86_400;
  private static final long NANOS_PER_SECOND = 1_000_000_000;
  private static final Instant EARLIEST_OF_SPARK =
      Instant.EPOCH.plus(Long.MIN_VALUE, ChronoUnit.MICROS);

  private final LeafValues values;
  private final LeafType type;
  private final long unitsPerSecond;

  public TypedLeaf(LeafValues values) {
    this.values = values;
    type = LeafType.of(values.field().element());
    unitsPerSecond = (long) Math.pow(10, type.scale());
  }

  /** Fails as the constructor would, but before any values are decoded. */
  public static void check(ParquetField leaf) {
    LeafType.of(leaf.element());
  }

  public LeafValues values() {
    return values;
  }

  /** Returns a value with all its digits, or null for a null. */
  public @Nullable String text(long slot) {
    if (values.isNull(slot)) {
      return null;
    }
    long cell = values.cell(slot);
    return switch (type.kind()) {
      case BOOLEAN -> Boolean.toString(cell != 0);
      case INTEGER -> Long.toString(cell);
      case UNSIGNED, DECIMAL -> decimal(slot).toPlainString();
      case HALF, FLOAT -> Float.toString(single(slot));
      case DOUBLE -> Double.toString(Double.longBitsToDouble(cell));
      case DATE -> LocalDate.ofEpochDay(cell).toString();
      case TIME -> timeOfDay(cell, unitsPerSecond);
      case TIMESTAMP -> timestamp(instant(slot), type.isUtc());
      case UUID -> uuid(ByteBuffer.wrap(values.bytes(slot)));
      case INTERVAL -> interval(littleEndian(slot));
      case BYTES -> ComputedTexts.ofBytes(values.bytes(slot));
    };
  }

  LeafType type() {
    return type;
  }

  /** Returns an unsigned integer, a decimal, or a time in seconds. */
  BigDecimal decimal(long slot) {
    long cell = values.cell(slot);
    if (type.kind() == LeafType.Kind.UNSIGNED && cell < 0) {
      int bits = type.physical() == Type.INT32 ? Integer.SIZE : Long.SIZE;
      return new BigDecimal(BigInteger.valueOf(cell).add(BigInteger.ONE.shiftLeft(bits)));
    }
    if (type.isInteger()) {
      return BigDecimal.valueOf(cell, type.scale());
    }
    byte[] bytes = values.bytes(slot);
    require(
        bytes.length > 0 && bytes.length <= LeafType.MOST_DECIMAL_BYTES,
        "a decimal has an impossible length");
    return new BigDecimal(new BigInteger(bytes), type.scale());
  }

  float single(long slot) {
    return type.kind() == LeafType.Kind.HALF
        ? Floats.ofHalf(littleEndian(slot).getShort())
        : Float.intBitsToFloat((int) values.cell(slot));
  }

  Instant instant(long slot) {
    if (type.physical() == Type.INT96) {
      ByteBuffer bytes = littleEndian(slot);
      long nanos = bytes.getLong();
      return unwrapped(
          Instant.ofEpochSecond((bytes.getInt() - JULIAN_DAY_OF_1970) * SECONDS_PER_DAY, nanos));
    }
    long cell = values.cell(slot);
    long nanos = cell % unitsPerSecond * (NANOS_PER_SECOND / unitsPerSecond);
    return Instant.ofEpochSecond(cell / unitsPerSecond, nanos);
  }

  /**
   * Spark counts microseconds from the first Julian day in 64 bits, which overflow after the year
   * 287,564. The time is then 2^64 microseconds too early, and before any that Spark can hold.
   */
  private static Instant unwrapped(Instant stored) {
    boolean hasWrapped =
        stored.isBefore(EARLIEST_OF_SPARK)
            && !stored.isBefore(
                EARLIEST_OF_SPARK.minusSeconds(JULIAN_DAY_OF_1970 * SECONDS_PER_DAY));
    return hasWrapped
        ? stored.plus(Duration.of(Long.MIN_VALUE, ChronoUnit.MICROS).multipliedBy(-2))
        : stored;
  }

  static String timestamp(Instant instant, boolean isUtc) {
    return isUtc ? instant.toString() : instant.toString().replace("Z", "");
  }

  static String timeOfDay(long cell, long unitsPerSecond) {
    long wholeDay = SECONDS_PER_DAY * unitsPerSecond;
    require(cell >= 0 && cell <= wholeDay, "a time is outside the day");
    if (cell == wholeDay) {
      return "24:00:00";
    }
    LocalTime time = LocalTime.ofNanoOfDay(cell * (NANOS_PER_SECOND / unitsPerSecond));
    return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
  }

  private ByteBuffer littleEndian(long slot) {
    return ByteBuffer.wrap(values.bytes(slot)).order(ByteOrder.LITTLE_ENDIAN);
  }

  static String uuid(ByteBuffer bytes) {
    return new UUID(bytes.getLong(), bytes.getLong()).toString();
  }

  private static String interval(ByteBuffer bytes) {
    String months = Integer.toUnsignedString(bytes.getInt());
    String days = Integer.toUnsignedString(bytes.getInt());
    BigDecimal seconds =
        BigDecimal.valueOf(Integer.toUnsignedLong(bytes.getInt()), LeafType.MILLIS);
    return "P" + months + "M" + days + "DT" + seconds.stripTrailingZeros().toPlainString() + "S";
  }
}
