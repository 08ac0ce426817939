package io.skyline.checks;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.cli.internal.Cli;
import io.skyline.cli.internal.command.Commands;
import io.skyline.cli.internal.console.Console;
import io.skyline.spark.internal.job.QueryJob;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** Users' scripts depend on these names. A line is a program, then a command or option or both. */
class ReleasedCommandsTest {
  private static final Path RELEASED = Path.of("src/test/resources/released-commands.txt");

  /** Replaces the file above when a release is recorded. */
  private static final Path CURRENT = Path.of("target/current-commands.txt");

  private final Set<String> current = new TreeSet<>();

  @Test
  void everyReleasedCommandAndOptionIsStillThere() throws Exception {
    List<String> released = Files.readAllLines(RELEASED);
    firstWords(released).forEach(this::addIfSkylineKnows);
    addWithOptions("skyline-spark-job.jar", sparkJob());
    Files.write(CURRENT, current);

    assertThat(released).contains("skyline query --min", "skyline-spark-job.jar --min");
    assertThat(released.stream().filter(name -> !current.contains(name)))
        .as("released commands and options that are gone")
        .isEmpty();
  }

  /** The help does not list everything that may follow "skyline", so released words are added. */
  private static Set<String> firstWords(List<String> released) {
    CommandLine tool = Commands.all();
    Set<String> words = new TreeSet<>(tool.getSubcommands().keySet());
    words.addAll(tool.getCommandSpec().optionsMap().keySet());
    released.stream()
        .filter(line -> line.startsWith("skyline "))
        .forEach(line -> words.add(line.split(" ", -1)[1]));
    return words;
  }

  private void addIfSkylineKnows(String word) {
    Object command = Cli.create(word);
    if (command != null) {
      addWithOptions("skyline " + word, command);
    } else if (Cli.run(silentConsole(), word) == 0) {
      current.add("skyline " + word);
    }
  }

  private void addWithOptions(String name, Object command) {
    current.add(name);
    for (String option : new CommandLine(command).getCommandSpec().optionsMap().keySet()) {
      current.add(name + " " + option);
    }
  }

  /** The job is never run, so it needs no real arguments. */
  private static Object sparkJob() throws ReflectiveOperationException {
    Constructor<?> constructor = QueryJob.class.getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    return constructor.newInstance(new Object[constructor.getParameterCount()]);
  }

  private static Console silentConsole() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    return new Console(InputStream.nullInputStream(), nowhere, nowhere, false, false);
  }
}
