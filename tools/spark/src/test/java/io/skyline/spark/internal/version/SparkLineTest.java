package io.skyline.spark.internal.version;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.stream.Stream;
import org.apache.spark.sql.connect.ClientObject;
import org.junit.jupiter.api.Test;

class SparkLineTest {
  @Test
  void anotherSparkIsToldItsJarOrThatThereIsNone() {
    assertThatThrownBy(() -> SparkLine.SPARK_4.requireServes("3.5.1", "2.12.18"))
        .hasMessageContainingAll("Spark 3.5.1", "Use skyline-spark-3.5-job.jar");
    assertThatThrownBy(() -> SparkLine.SPARK_3_5.requireServes("4.1.0", "2.13.16"))
        .hasMessageContaining("Use skyline-spark-job.jar");
    assertThatThrownBy(() -> SparkLine.SPARK_3_5.requireServes("3.5.1", "2.13.8"))
        .hasMessageContaining("runs on Spark 3.5 with Scala 2.12");
  }

  @Test
  void sparkConnectIsRefusedWithOrWithoutTheServersClasses() throws Exception {
    assertThatThrownBy(() -> SparkLine.requireFit(new ClientObject()))
        .hasMessageContainingAll("Spark Connect", "classic session");

    URL[] ours =
        Stream.of(SparkLine.class, io.skyline.Query.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader client = new URLClassLoader(ours, ClassLoader.getPlatformClassLoader())) {
      Method check = client.loadClass(SparkLine.class.getName()).getMethod("requireFit");
      assertThatThrownBy(() -> check.invoke(null)).cause().hasMessageContaining("Spark Connect");
    }
  }
}
