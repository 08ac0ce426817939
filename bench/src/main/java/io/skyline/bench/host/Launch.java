package io.skyline.bench.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.SkylineException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs other processes. */
public final class Launch {
  private Launch() {}

  /** Runs a command with these additions to the environment, and returns its standard output. */
  public static String output(List<String> command, Map<String, String> environment) {
    try {
      Path errors = Files.createTempFile("skyline-bench", ".err");
      try {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        int status = process.onExit().join().exitValue();
        if (status != 0) {
          String reason = output + new String(Files.readAllBytes(errors), UTF_8);
          throw new SkylineException(
              "%s exited with %d:%n%s"
                  .formatted(String.join(" ", command), status, reason.strip()));
        }
        return output.strip();
      } finally {
        Files.deleteIfExists(errors);
      }
    } catch (IOException e) {
      throw new SkylineException(String.valueOf(e.getMessage()), e);
    }
  }

  /** Returns the last line of the output, since a JVM's flags can make it print before that. */
  public static String lastLine(List<String> command, Map<String, String> environment) {
    String output = output(command, environment);
    return output.substring(output.lastIndexOf('\n') + 1);
  }

  /** Returns the start of a command that runs another JVM with the flags of this one. */
  public static List<String> java() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    return command;
  }

  /** Kills whatever this JVM has started, and waits for the end of its own children. */
  public static void stopAll() {
    List<ProcessHandle> children = ProcessHandle.current().children().toList();
    ProcessHandle.current().descendants().toList().forEach(ProcessHandle::destroyForcibly);
    children.forEach(child -> child.onExit().join());
  }
}
