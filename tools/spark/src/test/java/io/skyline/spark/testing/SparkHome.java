package io.skyline.spark.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.spark.launcher.JavaModuleOptions;

/**
 * A Spark installation made of the jars that Maven resolved. It has none of this project's classes,
 * so executors get those from the packaged jar, as they do on a real cluster.
 */
public final class SparkHome {
  /** Two executor processes, each with one core and 1 GB. */
  public static final String TWO_EXECUTORS = "local-cluster[2,1,1024]";

  private static final String MODULE = LocalSpark.IS_SPARK_4 ? "spark" : "spark-3.5";

  private static final Path TARGET =
      Path.of(System.getProperty("skyline.root"), "tools", MODULE, "target");

  private final Path home;
  private Path jar = TARGET.resolve("skyline-" + MODULE + "-job.jar");

  /** What a submitted job printed, and its exit status. */
  public record Outcome(int status, String log) {}

  public SparkHome(Path emptyFolder) throws IOException {
    this(emptyFolder, TARGET);
  }

  /** Takes the Spark of the module that has this build folder, and still runs this module's jar. */
  public SparkHome(Path emptyFolder, Path sparkOf) throws IOException {
    home = emptyFolder;
    Path jars = Files.createDirectories(home.resolve("jars"));
    for (String entry :
        Files.readString(sparkOf.resolve("spark.classpath")).split(File.pathSeparator, -1)) {
      Path library = Path.of(entry.strip());
      Files.createSymbolicLink(jars.resolve(library.getFileName()), library);
    }
    Files.createFile(home.resolve("RELEASE"));
  }

  /** Submits another jar than this module's. */
  public SparkHome running(Path other) {
    jar = other;
    return this;
  }

  /** Puts one class of the tests on the driver's class path. */
  public void addToDriver(Class<?> type) throws IOException {
    String file = type.getName().replace('.', '/') + ".class";
    Path copy = home.resolve("classes").resolve(file);
    Files.createDirectories(copy.getParent());
    Files.copy(TARGET.resolve("test-classes").resolve(file), copy);
  }

  /** Runs the packaged jar as {@code spark-submit} does, and ends every process that it started. */
  public Outcome submit(
      List<String> jvmFlags, Map<String, String> settings, Duration limit, String... arguments)
      throws IOException, InterruptedException {
    Path log = home.resolve("driver.log");
    ProcessBuilder builder = new ProcessBuilder(command(jvmFlags, settings, arguments));
    builder.directory(home.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_LOCAL_DIRS",
                Files.createDirectories(home.resolve("local")).toString(),
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "127.0.0.1",
                "SPARK_SCALA_VERSION",
                LocalSpark.IS_SPARK_4 ? "2.13" : "2.12",
                "JAVA_HOME",
                System.getProperty("java.home")));
    Process driver = builder.start();
    try {
      boolean ended = driver.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
      return new Outcome(ended ? driver.exitValue() : -1, Files.readString(log));
    } finally {
      List<ProcessHandle> executors = driver.descendants().toList();
      driver.destroyForcibly();
      executors.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private List<String> command(
      List<String> jvmFlags, Map<String, String> settings, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptions().split(" ")));
    command.addAll(jvmFlags);
    command.addAll(List.of("-Xmx1g", "-cp", "classes" + File.pathSeparator + "jars/*"));
    command.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", TWO_EXECUTORS));
    for (Map<String, String> each : List.of(LocalSpark.LOOPBACK, settings)) {
      each.forEach((key, value) -> command.addAll(List.of("--conf", key + "=" + value)));
    }
    command.add(jar.toString());
    command.addAll(List.of(arguments));
    return command;
  }
}
