package io.skyline.spark.internal.run;

import static io.skyline.spark.testing.LocalSpark.session;
import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class SessionSettingsTest {
  private static final String PARALLELISM = "spark.default.parallelism";

  @Test
  void theDefaultsFollowTheCoresAndNotTheDefaultParallelism() {
    SparkConf live = session().sparkContext().conf();
    live.set(PARALLELISM, "2000");
    try {
      assertThat(session().sparkContext().defaultParallelism()).isEqualTo(2000);
      SessionSettings settings = new SessionSettings(session());
      assertThat(settings.forMerge().parallelism()).isEqualTo(2);
      assertThat(settings.blockBytes())
          .isEqualTo(SessionSettings.defaultBlockBytes(Runtime.getRuntime().maxMemory() / 2));
    } finally {
      live.remove(PARALLELISM);
    }
  }
}
