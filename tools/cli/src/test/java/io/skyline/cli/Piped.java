package io.skyline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.cli.internal.Cli;
import io.skyline.cli.internal.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;

/** Runs a command whose standard input is bytes rather than text. */
final class Piped {
  private Piped() {}

  static Run run(InputStream in, Object... parts) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int exit =
        Cli.run(new Console(in, out, err, false, false), Run.words(parts).toArray(new String[0]));
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }
}
