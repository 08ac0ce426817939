package io.skyline.spark;

import static io.skyline.spark.testing.LocalSpark.ids;
import static io.skyline.spark.testing.LocalSpark.session;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Comparison;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import py4j.reflection.ReflectionEngine;

/** Makes the calls of the manual's PySpark example, by name, through the JVM half of Py4J. */
class PythonCallTest {
  private final ReflectionEngine py4j = new ReflectionEngine();

  @Test
  void py4jFindsEveryMethod() {
    Dataset<Row> hotels =
        session()
            .sql(
                """
                SELECT * FROM VALUES (0, 80, 2, 4), (1, 90, 2, 4), (2, 60, 3, 3), (3, 500, 1, 5)
                AS hotels(id, price, distance, rating)
                """);

    Object query =
        py4j.invoke(null, py4j.getConstructor("io.skyline.Query", new Object[0]), new Object[0]);
    query = call(query, "min", (Object) new String[] {"price", "distance"});
    query = call(query, "max", (Object) new String[] {"rating"});
    query = call(query, "where", "price", Comparison.AT_MOST, 200.0);
    Object[] arguments = {hotels, query};
    Object skyline =
        py4j.invoke(
            null, py4j.getMethod("io.skyline.spark.SparkSkyline", "of", arguments), arguments);

    assertThat(ids(((Dataset<?>) skyline).toDF())).containsExactly(0L, 2L);
  }

  @Test
  void py4jTellsALineOfOptionsFromAList() {
    Dataset<Row> rows =
        session().sql("SELECT * FROM VALUES (0, 'a b'), (1, 'c'), (2, 'c') AS t(id, `my key`)");
    for (Object options :
        List.of(
            "--max id --by 'my key'", new ArrayList<>(List.of("--max", "id", "--by", "my key")))) {
      Object[] arguments = {rows, options};
      Object skyline =
          py4j.invoke(
              null, py4j.getMethod("io.skyline.spark.SparkSkyline", "of", arguments), arguments);
      assertThat(ids(((Dataset<?>) skyline).toDF())).containsExactly(0L, 2L);
    }
  }

  private Object call(Object target, String method, Object... arguments) {
    return py4j.invoke(target, py4j.getMethod(target, method, arguments), arguments);
  }
}
