package io.skyline.cli;

import io.skyline.cli.internal.Cli;
import io.skyline.cli.internal.console.Console;
import io.skyline.offheap.internal.file.AtomicFile;
import java.util.Locale;

/** The entry point of the {@code skyline} command. It ends the JVM, so it is called only once. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with 0 for success, 2 for bad usage or input, or else 1. */
  public static void main(String[] arguments) {
    // Numbers in messages read the same everywhere.
    Locale.setDefault(Locale.ROOT);
    Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::discardAll, "skyline-drafts"));
    System.exit(Cli.run(Console.system(), arguments));
  }
}
