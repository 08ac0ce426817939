package io.skyline.io.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.Table;
import io.skyline.io.ReadOptions;
import io.skyline.io.TableFile;
import io.skyline.io.stream.RandomExpressions.Twin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expressions and conditions mean what they do in SQL, over a file and over a table in memory. */
class SameAsDuckDbTest {
  private static final int ROWS = 600;
  private static final int ROUNDS = 250;

  @Test
  void onRandomExpressions(@TempDir Path folder) throws IOException, SQLException {
    SplittableRandom random = new SplittableRandom(15);
    Path csv = Files.writeString(folder.resolve("t.csv"), rows(random));
    RandomExpressions expressions = new RandomExpressions(random);
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        Statement sql = duck.createStatement();
        TableFile file = TableFile.open(csv, ReadOptions.defaults());
        Engine engine = Engine.create()) {
      sql.execute("CREATE TABLE tab AS FROM read_csv('" + csv + "', header = true)");
      Table table = file.loadAll();
      for (int round = 0; round < ROUNDS; round++) {
        int depth = random.nextInt(4);
        for (Twin twin :
            List.of(
                expressions.integer(depth), expressions.real(depth), expressions.rounded(depth))) {
          Query query = new Query().let("v", twin.own()).min("v");
          List<Object> expected = select(sql, twin.sql(), "true");
          assertCells(table.let("v", twin.own()).column("v"), expected, twin);
          assertCells(file.loadFor(query).table().column("v"), expected, twin);
        }
        Twin condition = expressions.condition(depth);
        Query query =
            new Query().min("id").allLayers().where("id >= 0 and (" + condition.own() + ")");
        List<Object> ids = select(sql, "id", condition.sql());
        assertThat(engine.run(table, query).ids().boxed().toList())
            .as(condition.own())
            .isEqualTo(ids);
        assertThat(file.scan(query).run(engine).ids().boxed().toList())
            .as(condition.own())
            .isEqualTo(ids);
      }
    }
  }

  private static void assertCells(Column column, List<Object> expected, Twin twin) {
    long[] cells = new long[ROWS];
    column.read(0, cells, ROWS);
    for (int row = 0; row < ROWS; row++) {
      Object value = expected.get(row);
      assertThat(column.isMissing(row)).as("%s in row %d", twin, row).isEqualTo(value == null);
      if (value instanceof Double real) {
        assertThat(column.type()).as("%s", twin).isEqualTo(ColumnType.DOUBLE);
        assertThat(Double.longBitsToDouble(cells[row]))
            .as("%s in row %d", twin, row)
            .isCloseTo(real, within(1e-14 * Math.abs(real)));
      } else if (value instanceof Number integer) {
        assertThat(cells[row]).as("%s in row %d", twin, row).isEqualTo(integer.longValue());
      }
    }
  }

  private static List<Object> select(Statement sql, String expression, String condition)
      throws SQLException {
    List<Object> values = new ArrayList<>();
    try (ResultSet rows =
        sql.executeQuery(
            "SELECT %s FROM tab WHERE %s ORDER BY id".formatted(expression, condition))) {
      while (rows.next()) {
        values.add(rows.getObject(1));
      }
    }
    return values;
  }

  private static String rows(SplittableRandom random) {
    StringBuilder text = new StringBuilder("id,i,j,x,y,t,u,d,e\n");
    for (int row = 0; row < ROWS; row++) {
      text.append(row);
      for (Object cell :
          List.of(
              random.nextInt(-3, 4),
              random.nextInt(-500, 500),
              random.nextInt(-8, 9) / 4.0,
              random.nextInt(-9999, 9999) / 100.0,
              (char) ('a' + random.nextInt(4)),
              (char) ('a' + random.nextInt(4)),
              "2024-01-%02d".formatted(1 + random.nextInt(20)),
              "2024-01-%02d".formatted(1 + random.nextInt(20)))) {
        text.append(',').append(random.nextInt(8) == 0 ? "" : cell);
      }
      text.append('\n');
    }
    return text.toString();
  }
}
