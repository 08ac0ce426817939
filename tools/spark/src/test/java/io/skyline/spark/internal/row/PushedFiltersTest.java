package io.skyline.spark.internal.row;

import static io.skyline.spark.testing.LocalSpark.session;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Comparison;
import io.skyline.Filter;
import io.skyline.spark.testing.Pool;
import io.skyline.spark.testing.SeededTable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.junit.jupiter.api.Test;

class PushedFiltersTest {
  private static final List<Serializable> NUMBERS =
      List.of(
          0L,
          1L,
          -1L,
          127L,
          128L,
          Long.MAX_VALUE,
          Long.MIN_VALUE,
          (1L << 53) + 1,
          0.1,
          -0.0,
          0.5,
          -2.5,
          19.99,
          0x1p63,
          1e300,
          Double.NEGATIVE_INFINITY);
  private static final List<Serializable> TEXTS =
      List.of("", "a", "\u00E9", "\uFFFD", "\uD83D\uDE00");

  @Test
  void aPushedConditionKeepsEveryRowThatItsFilterDoesAndDropsMostOthers() {
    Dataset<Row> seeded = new SeededTable(5, 150, 1, Pool.EVERY_TYPE).frame(1);
    // Spark evaluates a projection of local rows on the driver, with no job and no generated code.
    Dataset<Row> input = session().createDataFrame(seeded.collectAsList(), seeded.schema());
    InternalRow[] rows = input.queryExecution().executedPlan().executeCollect();
    UnsafeProjection toUnsafe = UnsafeProjection.create(input.schema());
    long refused = 0;
    long dropped = 0;
    for (String name : input.columns()) {
      InputColumn column = new InputColumns(input).find(name);
      List<ColumnFilter> filters = new ArrayList<>();
      List<Column> conditions = new ArrayList<>();
      for (Serializable value : column.kind() == CellKind.TEXT ? TEXTS : NUMBERS) {
        for (Comparison comparison : Comparison.values()) {
          ColumnFilter filter = new ColumnFilter(column, new Filter(name, comparison, value));
          Column condition = PushedFilters.conditionFor(input.col(name), filter);
          if (condition != null) {
            filters.add(filter);
            conditions.add(condition);
          }
        }
      }
      assertThat(conditions).as(name).isNotEmpty();
      List<Row> verdicts = input.select(conditions.toArray(Column[]::new)).collectAsList();
      for (int row = 0; row < rows.length; row++) {
        for (int at = 0; at < filters.size(); at++) {
          boolean accepted = filters.get(at).accepts(toUnsafe.apply(rows[row]));
          boolean kept = Boolean.TRUE.equals(verdicts.get(row).get(at));
          assertThat(kept || !accepted).as("row %d, %s", row, conditions.get(at)).isTrue();
          refused += accepted ? 0 : 1;
          dropped += kept ? 0 : 1;
        }
      }
    }
    assertThat(dropped).isGreaterThan(refused * 9 / 10);
  }
}
