package io.skyline.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.skyline.io.internal.generate.Distribution;
import io.skyline.spark.testing.LocalSpark;
import io.skyline.spark.testing.SparkHome;
import io.skyline.spark.testing.Workload;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar on executors that are processes of their own. */
class ClusterIT {
  /** These only make Spark start sooner. */
  private static final List<String> QUICK_START =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  private static final Map<String, String> SETTINGS =
      Map.of(
          "spark.extraListeners", ExecutorKiller.class.getName(),
          "spark.executor.extraJavaOptions", String.join(" ", QUICK_START),
          "spark.serializer", "org.apache.spark.serializer.KryoSerializer",
          "spark.kryo.registrationRequired", "true",
          "spark.kryo.registrator", "io.skyline.spark.SkylineKryoRegistrator",
          "spark.scheduler.minRegisteredResourcesRatio", "1",
          "spark.cores.max", "2",
          "spark.locality.wait", "0",
          "spark.shuffle.io.maxRetries", "0",
          "spark.skyline.partitions", "6");

  @Test
  void rowsAreRightWhenAnExecutorDiesInTheMerge(@TempDir Path folder) throws Exception {
    Workload workload = new Workload(Distribution.ANTI, 20_000, 6);
    String input = folder.resolve("input").toString();
    String output = folder.resolve("output").toString();
    workload.frame(LocalSpark.session(), 4).write().parquet(input);
    SparkHome spark = new SparkHome(folder.resolve("spark"));
    spark.addToDriver(ExecutorKiller.class);

    SparkHome.Outcome outcome =
        spark.submit(
            QUICK_START, SETTINGS, Duration.ofMinutes(6), input, "--min", "2-7", "-o", output);

    assertThat(outcome.status()).as(outcome.log()).isZero();
    assertThat(outcome.log()).contains(ExecutorKiller.KILLED, ExecutorKiller.REPEATED);
    assertThat(LocalSpark.ids(LocalSpark.session().read().parquet(output)))
        .isEqualTo(workload.expected());
  }

  /** The module for Spark 3.5 is built second, so both jars exist only by then. */
  @Test
  void eachJarOnTheOtherSparkNamesTheRightOne(@TempDir Path folder) throws Exception {
    Path four = Path.of(System.getProperty("skyline.root"), "tools/spark/target");
    assumeTrue(!LocalSpark.IS_SPARK_4 && Files.exists(four.resolve("spark.classpath")));
    Map<String, SparkHome> byRemedy =
        Map.of(
            "Use skyline-spark-job.jar",
            new SparkHome(folder.resolve("four"), four),
            "Use skyline-spark-3.5-job.jar",
            new SparkHome(folder.resolve("three")).running(four.resolve("skyline-spark-job.jar")));
    for (Map.Entry<String, SparkHome> wrong : byRemedy.entrySet()) {
      SparkHome.Outcome outcome =
          wrong
              .getValue()
              .submit(
                  QUICK_START, Map.of(), Duration.ofMinutes(2), "in", "--min", "a", "-o", "out");
      assertThat(outcome.log()).contains("skyline: This jar is for Spark", wrong.getKey());
      assertThat(outcome.status()).isEqualTo(2);
    }
  }
}
