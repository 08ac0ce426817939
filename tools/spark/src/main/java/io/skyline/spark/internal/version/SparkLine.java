package io.skyline.spark.internal.version;

import io.skyline.InvalidQueryException;
import scala.util.Properties;

/** The releases of Spark that one jar serves. It links to nothing that another release lacks. */
public enum SparkLine {
  SPARK_3_5("3.5", "2.12", "skyline-spark-3.5"),
  SPARK_4("4", "2.13", "skyline-spark");

  private final String spark;
  private final String scala;
  private final String artifact;

  SparkLine(String spark, String scala, String artifact) {
    this.spark = spark;
    this.scala = scala;
    this.artifact = artifact;
  }

  /** Throws, with the remedy, unless this jar can run on the Spark of a DataFrame or a session. */
  public static void requireFit(Object frameOrSession) {
    if (frameOrSession.getClass().getName().contains(".sql.connect.")) {
      throw connectRefusal();
    }
    requireFit();
  }

  /** Checks what can be known without a session. */
  public static void requireFit() {
    try {
      Class.forName(
          "org.apache.spark.sql.execution.QueryExecution", false, SparkLine.class.getClassLoader());
    } catch (ClassNotFoundException onlyTheClient) {
      throw connectRefusal();
    }
    BuiltFor.LINE.requireServes(Running.spark(), Running.scala());
  }

  void requireServes(String runningSpark, String runningScala) {
    if (serves(runningSpark, runningScala)) {
      return;
    }
    String remedy = "Skyline runs on Spark 3.5 with Scala 2.12, and on Spark 4.";
    for (SparkLine other : values()) {
      if (other.serves(runningSpark, runningScala)) {
        remedy = "Use %1$s-job.jar, or the library io.skyline:%1$s.".formatted(other.artifact);
      }
    }
    throw new InvalidQueryException(
        "This jar is for Spark %s, but Spark %s with Scala %s is running. %s"
            .formatted(spark, runningSpark, runningScala, remedy));
  }

  private boolean serves(String runningSpark, String runningScala) {
    return runningSpark.startsWith(spark + ".") && runningScala.startsWith(scala + ".");
  }

  private static InvalidQueryException connectRefusal() {
    return new InvalidQueryException(
        "Skyline cannot run through Spark Connect, because it runs its own tasks on the executors."
            + " Use a classic session, or run its job with spark-submit and without --remote.");
  }

  /** Loaded only once Spark's core is known to be there. */
  private static final class Running {
    static String spark() {
      return org.apache.spark.package$.MODULE$.SPARK_VERSION();
    }

    static String scala() {
      return Properties.versionNumberString();
    }
  }
}
