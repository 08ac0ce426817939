package io.skyline.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.io.internal.generate.Distribution;
import io.skyline.spark.testing.LocalSpark;
import io.skyline.spark.testing.SparkHome;
import io.skyline.spark.testing.Workload;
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
}
