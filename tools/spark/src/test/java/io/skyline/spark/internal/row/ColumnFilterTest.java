package io.skyline.spark.internal.row;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Comparison;
import io.skyline.Filter;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.junit.jupiter.api.Test;

class ColumnFilterTest {
  private static final List<Comparison> BELOW =
      List.of(Comparison.LESS, Comparison.AT_MOST, Comparison.NOT_EQUAL);
  private static final List<Comparison> SAME =
      List.of(Comparison.AT_MOST, Comparison.EQUAL, Comparison.AT_LEAST);
  private static final List<Comparison> ABOVE =
      List.of(Comparison.NOT_EQUAL, Comparison.AT_LEAST, Comparison.GREATER);

  @Test
  void integersAndDoublesCompareExactly() {
    assertThat(passed("bigint", (1L << 53) + 1, 0x1p53)).isEqualTo(ABOVE);
    assertThat(passed("double", 0x1p53, (1L << 53) + 1)).isEqualTo(BELOW);
    assertThat(passed("bigint", Long.MAX_VALUE, 0x1p63)).isEqualTo(BELOW);
    assertThat(passed("bigint", Long.MIN_VALUE, Double.NEGATIVE_INFINITY)).isEqualTo(ABOVE);
    assertThat(passed("int", -3, -2.5)).isEqualTo(BELOW);
    assertThat(passed("double", -0.0, 0L)).isEqualTo(SAME);
  }

  @Test
  void decimalsCompareWithTheNumberAsWritten() {
    for (String type : List.of("decimal(9,2)", "decimal(38,2)")) {
      Decimal cell = Decimal.apply(new BigDecimal("19.99"));
      assertThat(passed(type, cell, 19.99)).isEqualTo(SAME);
      assertThat(passed(type, cell, 19.991)).isEqualTo(BELOW);
      assertThat(passed(type, cell, 19L)).isEqualTo(ABOVE);
    }
  }

  @Test
  void textsCompareAsInJava() {
    assertThat(passed("string", UTF8String.fromString("\uD83D\uDE00"), "\uFFFD")).isEqualTo(BELOW);
  }

  @Test
  void missingCellsFailEveryFilter() {
    assertThat(passed("double", Double.NaN, 1.0)).isEmpty();
    assertThat(passed("int", null, 1L)).isEmpty();
  }

  private static List<Comparison> passed(String type, Object cell, Serializable value) {
    StructType schema = StructType.fromDDL("cell " + type);
    UnsafeRow row =
        UnsafeProjection.create(schema).apply(new GenericInternalRow(new Object[] {cell}));
    DataType cells = schema.fields()[0].dataType();
    InputColumn column = InputColumn.of("cell", 0, cells, cells);
    return Arrays.stream(Comparison.values())
        .filter(each -> new ColumnFilter(column, new Filter("cell", each, value)).accepts(row))
        .toList();
  }
}
