package io.skyline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.cli.internal.Cli;
import io.skyline.cli.internal.console.Console;
import io.skyline.offheap.internal.file.AtomicFile;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;

/** The entry point of the {@code skyline} command. It ends the JVM, so it is called only once. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with 0 for success, 2 for bad usage or input, or else 1. */
  public static void main(String[] arguments) {
    // Numbers in messages read the same everywhere.
    Locale.setDefault(Locale.ROOT);
    Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::discardAll, "skyline-drafts"));
    int status = Cli.run(Console.system(), arguments);
    // Chronicle may still be loading in the background, and prints a trace if the JVM ends under
    // it.
    System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    System.exit(status);
  }
}
