package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs scripts in a folder, with the checkout's launcher in {@code $SKYLINE}. */
final class Shell {
  private final Path folder;
  private final Map<String, String> variables = new HashMap<>();

  Shell(Path folder) {
    this.folder = folder;
    set("SKYLINE", Run.ROOT.resolve("skyline").toAbsolutePath());
    set("HOTELS", Run.HOTELS.toAbsolutePath());
    set("JAVA_HOME", System.getProperty("java.home"));
  }

  Shell set(String variable, Object value) {
    variables.put(variable, value.toString());
    return this;
  }

  /** The script goes through a file, so that its bytes do not depend on this JVM's locale. */
  Run run(String script) throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("script.sh"), script);
    Path out = folder.resolve("script.out");
    Path err = folder.resolve("script.err");
    ProcessBuilder builder = new ProcessBuilder("bash", "-e", "-o", "pipefail", file.toString());
    builder.environment().keySet().removeIf(name -> name.matches("_?(JDK_)?JAVA_.*OPT.*"));
    builder.environment().putAll(variables);
    builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the script ends").isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
