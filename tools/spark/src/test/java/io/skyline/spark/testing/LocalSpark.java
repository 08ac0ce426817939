package io.skyline.spark.testing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The Spark session that the tests of one JVM share. */
public final class LocalSpark {
  /** Keeps Spark on the loopback interface. */
  public static final Map<String, String> LOOPBACK =
      Map.of(
          "spark.driver.host", "127.0.0.1",
          "spark.driver.bindAddress", "127.0.0.1",
          "spark.ui.enabled", "false");

  /** The same tests run on Spark 3.5, which lacks collations and some types. */
  public static final boolean IS_SPARK_4 =
      !org.apache.spark.package$.MODULE$.SPARK_VERSION().startsWith("3.");

  private LocalSpark() {}

  public static SparkSession.Builder builder(String master) {
    return SparkSession.builder()
        .master(master)
        .config(new LinkedHashMap<String, Object>(LOOPBACK));
  }

  /** Returns a session with two threads, in which a task gets a second attempt. */
  public static SparkSession session() {
    return builder("local[2,2]")
        .config("spark.sql.shuffle.partitions", 2)
        .config("spark.sql.datetime.java8API.enabled", true)
        .config("spark.sql.parquet.datetimeRebaseModeInWrite", "CORRECTED")
        .getOrCreate();
  }

  public static JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(session().sparkContext());
  }

  public static <T> T withSetting(String key, Object value, Supplier<T> action) {
    session().conf().set(key, value.toString());
    try {
      return action.get();
    } finally {
      session().conf().unset(key);
    }
  }

  /** Returns the values of the column {@code id}, sorted. */
  public static List<Long> ids(Dataset<Row> rows) {
    return rows.collectAsList().stream()
        .map(row -> row.<Number>getAs("id").longValue())
        .sorted()
        .toList();
  }
}
