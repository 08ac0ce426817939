package io.skyline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.cli.internal.Cli;
import io.skyline.cli.internal.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The outcome of one command, and the ways to run one in this JVM. */
record Run(int exit, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("skyline.root", "../.."));
  static final Path HOTELS = ROOT.resolve("examples/hotels.csv");

  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  /** Runs a command in pipes. Strings are split as a shell would; paths stay whole. */
  static Run of(Object... parts) {
    return execute("", false, parts);
  }

  /** Runs {@code query} on standard input. */
  static Run query(String input, Object... options) {
    return execute(input, false, "query -", words(options));
  }

  static Run queryOnTerminal(String input, Object... options) {
    return execute(input, true, "query -", words(options));
  }

  static Run execute(String input, boolean terminal, Object... parts) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    Console console = new Console(in, out, err, terminal, terminal);
    int exit = Cli.run(console, words(parts).toArray(new String[0]));
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  static List<String> words(Object... parts) {
    List<String> words = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof String line) {
        for (Matcher word = WORD.matcher(line); word.find(); ) {
          words.add(word.group(1) == null ? word.group() : word.group(1));
        }
      } else if (part instanceof List<?> split) {
        split.forEach(word -> words.add(word.toString()));
      } else {
        words.add(part.toString());
      }
    }
    return words;
  }

  /** Returns the output of a run that succeeded. */
  String output() {
    assertThat(exit).as(err).isZero();
    return out;
  }

  /** Returns the output of a run that succeeded without a word on standard error. */
  String cleanOutput() {
    assertThat(err).isEmpty();
    return output();
  }

  List<Long> numbers() {
    return output().lines().map(Long::valueOf).toList();
  }

  /** Returns the message of a run that was refused, in one line and with no output. */
  String refusal() {
    assertThat(exit).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).startsWith("skyline: ").hasLineCount(1);
    return err;
  }
}
