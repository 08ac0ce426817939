package io.skyline.bench.scale;

import io.skyline.SkylineException;
import io.skyline.bench.host.Launch;
import io.skyline.bench.report.Figures;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs {@link Step}s in child JVMs, in a folder that is deleted even after Ctrl-C. */
final class StepRunner implements AutoCloseable {
  private final Path folder;

  StepRunner(Path directory, long neededBytes) throws IOException {
    long free = directory.toFile().getUsableSpace();
    if (free < neededBytes) {
      throw new SkylineException(
          "The benchmark needs %s MB in %s, which has %s MB. Choose another --dir, or fewer --rows."
              .formatted(Figures.megabytes(neededBytes), directory, Figures.megabytes(free)));
    }
    this.folder = Files.createTempDirectory(directory, "skyline-scale-");
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Runs the step with these arguments on a heap of 256 MB. */
  StepResult run(Object... arguments) {
    List<String> command = Launch.java();
    command.removeIf(flag -> flag.startsWith("-Xms"));
    command.addAll(List.of("-Xmx256m", "-cp", System.getProperty("java.class.path")));
    command.add(Step.class.getName());
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    return StepResult.parse(Launch.lastLine(command, Map.of()));
  }

  void deleteFiles() {
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      file.delete();
    }
  }

  @Override
  public void close() {
    Launch.stopAll();
    deleteFiles();
    folder.toFile().delete();
  }
}
