package io.skyline.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import io.skyline.ArrayTable;
import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Engine;
import io.skyline.RecordLayout;
import io.skyline.Table;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InputsTest {
  private final ArrayTable pairs = new ArrayTable("a", "b");

  @ParameterizedTest
  @EnumSource
  void everyWayOfReadingGivesTheStoredValues(Input input) {
    double[][] rows = Input.rows(40, 1);
    Table table = input.store(rows, new Input.Tables()).get();
    long[] picked = {39, 0, 17};
    for (int position = 0; position < Input.DIMS; position++) {
      Column column = table.column("c" + position);
      long[] read = new long[3];
      long[] gathered = new long[3];
      column.read(37, read, 3);
      column.gather(picked, gathered, 3);
      for (int i = 0; i < 3; i++) {
        assertThat(valueOf(column, read[i])).isEqualTo(rows[37 + i][position]);
        assertThat(valueOf(column, gathered[i])).isEqualTo(rows[(int) picked[i]][position]);
        assertThat(valueOf(column, column.cell(i))).isEqualTo(rows[i][position]);
      }
    }
  }

  @Test
  void oneEngineFollowsItsTablesFromShapeToShape() {
    Input.Tables tables = new Input.Tables();
    try (Engine engine = Engine.create()) {
      for (int count : new int[] {300, 0, 5_000, 1}) {
        double[][] rows = Input.rows(count, count);
        ListArchive archive = new ListArchive(new boolean[Input.DIMS], false);
        for (int row = 0; row < count; row++) {
          archive.offer(row, rows[row]);
        }
        for (Input input : Input.values()) {
          Table table = input.store(rows, tables).get();
          List<Long> ids = engine.run(table, Queries.minimizing(Input.DIMS)).ids().boxed().toList();
          assertThat(ids).as("%s of %d rows", input, count).isEqualTo(archive.ids);
        }
      }
    }
  }

  @Test
  void theLastRowNeedsNoPaddingButEveryCell() {
    assertThat(pairs.wrapRows(new double[9], 1, 3, 3).rowCount()).isEqualTo(3);
    assertThat(pairs.wrapColumns(new long[8], 1, 4, 3).rowCount()).isEqualTo(3);

    for (Runnable tooLong :
        List.<Runnable>of(
            () -> pairs.wrapRows(new double[8], 1, 3, 3),
            () -> pairs.wrapRows(new long[5], 3),
            () -> pairs.wrapRows(new double[8], 0, Integer.MAX_VALUE, 3),
            () -> pairs.wrapRows(new double[8], 9, 2, 0),
            () -> pairs.wrapColumns(new long[7], 1, 4, 3),
            () -> pairs.wrapRows(new double[2][2], 3),
            () -> pairs.wrapRows(new long[][] {{1, 2}, {3}}, 2),
            () -> pairs.wrapColumns(new Object[] {new double[3], new String[2]}, 3))) {
      pairs.wrapRows(new double[2], 1);
      assertThatIndexOutOfBoundsException().isThrownBy(tooLong::run);
      assertThat(pairs.rowCount()).isZero();
    }
  }

  @Test
  void refusesShapesThatMakeNoSense() {
    RecordLayout layout = new RecordLayout(8).intAt("a", 4);
    for (Runnable senseless :
        List.<Runnable>of(
            () -> pairs.wrapRows(new double[8], -1),
            () -> pairs.wrapRows(new double[8], -1, 2, 1),
            () -> pairs.wrapRows(new double[8], 0, 1, 2),
            () -> pairs.wrapColumns(new double[8], 0, 2, 3),
            () -> pairs.wrapColumns(new double[3][1], 1),
            () -> pairs.wrapColumns(new short[2][1], 1),
            () -> new RecordLayout(0),
            () -> layout.intAt("b", 5),
            () -> layout.byteAt("b", -1),
            () -> layout.intAt("a", 0))) {
      assertThatIllegalArgumentException().isThrownBy(senseless::run);
    }
  }

  private static double valueOf(Column column, long cell) {
    return column.type() == ColumnType.DOUBLE ? Double.longBitsToDouble(cell) : (double) cell;
  }
}
