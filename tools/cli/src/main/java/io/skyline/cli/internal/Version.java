package io.skyline.cli.internal;

import io.skyline.cli.internal.query.Engines;
import java.util.Locale;
import java.util.Objects;

/** The answer to {@code --version}. */
final class Version {
  private Version() {}

  static String describe() {
    String version = Version.class.getPackage().getImplementationVersion();
    return "skyline %s\nJava %s (%s)\nKernel for large jobs: %s\n"
        .formatted(
            Objects.requireNonNullElse(version, "(not packaged)"),
            System.getProperty("java.version"),
            System.getProperty("java.vendor"),
            Engines.fastestKernel().name().toLowerCase(Locale.ROOT));
  }
}
