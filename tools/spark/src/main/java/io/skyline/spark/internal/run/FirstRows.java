package io.skyline.spark.internal.run;

import static org.apache.spark.sql.functions.call_function;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.nanvl;
import static org.apache.spark.sql.functions.pow;
import static org.apache.spark.sql.functions.row_number;
import static org.apache.spark.sql.functions.rtrim;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.to_json;

import io.skyline.spark.internal.row.BoundQuery;
import io.skyline.spark.internal.row.CellKind;
import io.skyline.spark.internal.row.InputColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.RowOrdering;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.UserDefinedType;

/**
 * Keeps the first of the skyline rows that share a point. A DataFrame has no order of its own, so
 * the first is the least by its columns from left to right, which no partitioning changes.
 */
final class FirstRows {
  /** By default JSON has only milliseconds. */
  private static final Map<String, String> EXACT_TIMES =
      Map.of(
          "timestampFormat", "yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXX",
          "timestampNTZFormat", "yyyy-MM-dd'T'HH:mm:ss.SSSSSS");

  private static final Pattern OTHERS_WITH_JSON = Pattern.compile("binary|void|variant|interval.*");
  private static final Pattern SHAPES = Pattern.compile("geometry.*|geography.*");
  private static final String PLACE = "place";

  private FirstRows() {}

  static Dataset<Row> of(Dataset<Row> skyline, BoundQuery query) {
    StructType schema = skyline.schema();
    // The user's names may repeat, or hold dots and backticks.
    String[] plainNames = new String[schema.length()];
    Arrays.setAll(plainNames, FirstRows::plainName);
    Dataset<Row> plain = skyline.toDF(plainNames);
    Column place = row_number().over(Window.partitionBy(point(query)).orderBy(order(schema)));
    return plain.withColumn(PLACE, place).where(col(PLACE).equalTo(1)).drop(PLACE);
  }

  private static String plainName(int ordinal) {
    return "column" + ordinal;
  }

  private static Column[] point(BoundQuery query) {
    return Stream.concat(query.groups().stream(), query.criteria().stream())
        .map(column -> comparable(unpadded(column), column.kind()))
        .toArray(Column[]::new);
  }

  private static Column unpadded(InputColumn column) {
    Column cell = col(plainName(column.ordinal()));
    return column.paddedLength() > 0 ? rtrim(cell) : cell;
  }

  /** NaN is missing, and texts are equal only byte for byte, whatever their collation. */
  private static Column comparable(Column cell, CellKind kind) {
    if (kind.isFloating()) {
      return nanvl(cell, lit(null));
    }
    return kind == CellKind.TEXT ? cell.cast(DataTypes.BinaryType) : cell;
  }

  /**
   * Spark's order first. Then whatever tells apart the rows that it cannot order or calls equal.
   */
  private static Column[] order(StructType schema) {
    List<Column> order = new ArrayList<>();
    List<Column> tieBreaks = new ArrayList<>();
    for (int ordinal = 0; ordinal < schema.length(); ordinal++) {
      Column cell = col(plainName(ordinal));
      DataType type = schema.fields()[ordinal].dataType();
      CellKind kind = CellKind.of(type);
      if (RowOrdering.isOrderable(type)) {
        order.add((kind == CellKind.TEXT ? comparable(cell, kind) : cell).asc_nulls_last());
      }
      if (kind.isFloating()) {
        tieBreaks.add(pow(cell, -1)); // -0.0 and 0.0 become the two infinities.
      } else if (kind == CellKind.OTHER && hasJson(type)) {
        tieBreaks.add(to_json(struct(cell), EXACT_TIMES));
      } else if (SHAPES.matcher(type.typeName()).matches()) {
        tieBreaks.add(call_function("st_asbinary", cell));
      }
    }
    order.addAll(tieBreaks);
    return order.toArray(Column[]::new);
  }

  /** Spark accepts any type for JSON, and fails only when it meets a value that it cannot write. */
  private static boolean hasJson(DataType type) {
    if (type instanceof StructType struct) {
      return Arrays.stream(struct.fields()).allMatch(field -> hasJson(field.dataType()));
    }
    if (type instanceof MapType map) {
      return hasJson(map.keyType()) && hasJson(map.valueType());
    }
    if (type instanceof UserDefinedType<?> own) {
      return hasJson(own.sqlType());
    }
    return type instanceof ArrayType array
        ? hasJson(array.elementType())
        : CellKind.of(type) != CellKind.OTHER
            || OTHERS_WITH_JSON.matcher(type.typeName()).matches();
  }
}
