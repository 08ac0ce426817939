package io.skyline.io.internal.parquet.write;

import io.skyline.ColumnType;
import io.skyline.io.internal.npy.NpyColumn;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DateType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.IntType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.MicroSeconds;
import org.apache.parquet.format.NanoSeconds;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.TimestampType;
import org.apache.parquet.format.Type;

/** The Parquet types of columns from other formats, annotated for new and old readers alike. */
final class ParquetTypes {
  private ParquetTypes() {}

  static SchemaElement of(String name, ColumnType type) {
    return switch (type) {
      case DOUBLE -> optional(name, Type.DOUBLE);
      case LONG -> optional(name, Type.INT64);
      case BOOLEAN -> optional(name, Type.BOOLEAN);
      case DATE ->
          optional(name, Type.INT32)
              .setLogicalType(LogicalType.DATE(new DateType()))
              .setConverted_type(ConvertedType.DATE);
      case INSTANT_MICROS ->
          timestamp(name, TimeUnit.MICROS(new MicroSeconds()))
              .setConverted_type(ConvertedType.TIMESTAMP_MICROS);
      case INSTANT_NANOS -> timestamp(name, TimeUnit.NANOS(new NanoSeconds()));
      case TEXT ->
          optional(name, Type.BYTE_ARRAY)
              .setLogicalType(LogicalType.STRING(new StringType()))
              .setConverted_type(ConvertedType.UTF8);
    };
  }

  /** Returns the type of a NumPy number. Half precision becomes single, which more tools read. */
  static SchemaElement ofArray(String name, NpyColumn column) {
    boolean isWide = column.bitWidth() == Long.SIZE;
    if (!column.isInteger()) {
      return optional(name, isWide ? Type.DOUBLE : Type.FLOAT);
    }
    String converted = (column.isSigned() ? "INT_" : "UINT_") + column.bitWidth();
    return optional(name, isWide ? Type.INT64 : Type.INT32)
        .setLogicalType(
            LogicalType.INTEGER(new IntType((byte) column.bitWidth(), column.isSigned())))
        .setConverted_type(ConvertedType.valueOf(converted));
  }

  private static SchemaElement timestamp(String name, TimeUnit unit) {
    return optional(name, Type.INT64)
        .setLogicalType(LogicalType.TIMESTAMP(new TimestampType(true, unit)));
  }

  private static SchemaElement optional(String name, Type type) {
    return new SchemaElement(name).setType(type).setRepetition_type(FieldRepetitionType.OPTIONAL);
  }
}
