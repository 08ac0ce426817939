package io.skyline.spark.internal.row;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Query;
import io.skyline.spark.internal.point.ExactOrder;
import io.skyline.spark.internal.point.Point;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WideDecimalTest {
  private static final StructType SCHEMA = StructType.fromDDL("fee decimal(38,18)");
  private static final UnsafeProjection TO_ROW = UnsafeProjection.create(SCHEMA);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void keysOrderAsTheValuesDoAcrossEveryPowerOfTwo(boolean maximized) {
    PointReader reader = readerOf(maximized);
    Random random = new Random(1);
    TreeMap<BigInteger, Point> points =
        new TreeMap<>(
            maximized
                ? Comparator.<BigInteger>reverseOrder()
                : Comparator.<BigInteger>naturalOrder());
    for (int bits = 0; bits < 126; bits++) {
      BigInteger power = BigInteger.ONE.shiftLeft(bits);
      BigInteger between = power.add(new BigInteger(bits, random));
      for (BigInteger near : List.of(power, between, power.negate(), between.negate())) {
        for (int step = -1; step <= 1; step++) {
          BigInteger digits = near.add(BigInteger.valueOf(step));
          points.put(digits, pointOf(reader, new BigDecimal(digits, 18)));
        }
      }
    }
    List<Point> bestFirst = List.copyOf(points.values());
    for (int i = 1; i < bestFirst.size(); i++) {
      assertThat(ExactOrder.dominates(reader.layout(), bestFirst.get(i - 1), bestFirst.get(i)))
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"0, false", "0, true", "4.7, true", "-19.99, false"})
  void aShortValueIsItsOwnBoundSoThatTiesArePruned(String value, boolean maximized) {
    PointReader reader = readerOf(maximized);
    Point point = pointOf(reader, new BigDecimal(value));
    assertThat(reader.layout().boundOf(point)).containsExactly(point.words()[0]);
  }

  private static PointReader readerOf(boolean maximized) {
    Query query = maximized ? new Query().max("fee") : new Query().min("fee");
    DataType type = SCHEMA.fields()[0].dataType();
    List<InputColumn> criteria = List.of(InputColumn.of("fee", 0, type, type));
    return new PointReader(new BoundQuery(query, SCHEMA, criteria, List.of(), List.of()));
  }

  private static Point pointOf(PointReader reader, BigDecimal value) {
    Point point = new Point(reader.layout());
    Object[] cells = {Decimal.apply(value, 38, 18)};
    assertThat(reader.read(TO_ROW.apply(new GenericInternalRow(cells)), point)).isTrue();
    return point;
  }
}
