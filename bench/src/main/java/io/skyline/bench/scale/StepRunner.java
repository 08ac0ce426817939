package io.skyline.bench.scale;

import io.skyline.bench.BenchException;
import io.skyline.bench.report.Figures;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs {@link Step}s in child JVMs, in a folder that is deleted even after Ctrl-C. */
final class StepRunner implements AutoCloseable {
  private final Path folder;
  private final ScaleTables tables;
  private volatile @Nullable Process running;

  StepRunner(Path directory, long neededBytes, ScaleTables tables) throws IOException {
    long free = directory.toFile().getUsableSpace();
    if (free < neededBytes) {
      throw new BenchException(
          "The benchmark needs %s MB in %s, which has %s MB. Choose another --dir, or fewer --rows."
              .formatted(Figures.megabytes(neededBytes), directory, Figures.megabytes(free)));
    }
    this.folder = Files.createTempDirectory(directory, "skyline-scale-");
    this.tables = tables;
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Runs a step with these arguments, and adds it to the tables under a name. */
  Outcome run(String name, Object... arguments) {
    try {
      Process process =
          new ProcessBuilder(command(arguments)).redirectError(file("log").toFile()).start();
      running = process;
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new BenchException(name + " failed:\n" + output + Files.readString(file("log")));
      }
      // The JVM's own logging, if it is on, comes before.
      Outcome outcome = Outcome.parse(output.lines().reduce("", (earlier, later) -> later));
      System.err.println(tables.step(name, outcome));
      return outcome;
    } catch (IOException failure) {
      throw new BenchException(name + " could not run: " + failure, failure);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new BenchException(name + " was interrupted.", interrupted);
    }
  }

  void deleteFiles() {
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      file.delete();
    }
  }

  @Override
  public void close() {
    Process process = running;
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
    deleteFiles();
    folder.toFile().delete();
  }

  private static List<String> command(Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.removeIf(flag -> flag.startsWith("-Xms"));
    command.addAll(List.of("-Xmx256m", "-cp", System.getProperty("java.class.path")));
    command.add(Step.class.getName());
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    return command;
  }
}
