package io.skyline.checks;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** The modules that have main code, and which others each may use. */
enum ProjectModule {
  CORE("core", "io.skyline"),
  OFFHEAP("offheap", "io.skyline.offheap", CORE),
  IO("tools/io", "io.skyline.io", CORE, OFFHEAP),
  PLOT("tools/plot", "io.skyline.plot", CORE),
  OPTIONS("tools/options", "io.skyline.options", CORE),
  CLI("tools/cli", "io.skyline.cli", CORE, OFFHEAP, IO, PLOT, OPTIONS),
  SPARK("tools/spark", "io.skyline.spark", CORE, OPTIONS),
  BENCH("bench", "io.skyline.bench", CORE, OFFHEAP, IO);

  final String folder;
  final String topPackage;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable, though its type does not say so.
  private final Set<ProjectModule> usable;

  ProjectModule(String folder, String topPackage, ProjectModule... usable) {
    this.folder = folder;
    this.topPackage = topPackage;
    this.usable = Set.of(usable);
  }

  /** Returns the module that owns the type's package, if any does. */
  static Optional<ProjectModule> of(JavaClass type) {
    return Arrays.stream(values()).filter(module -> module.owns(type)).findFirst();
  }

  boolean mayUse(ProjectModule other) {
    return other == this || usable.contains(other);
  }

  boolean owns(JavaClass type) {
    String name = type.getBaseComponentType().getPackageName();
    // The packages of all other modules lie under core's.
    String below = this == CORE ? topPackage + ".internal." : topPackage + ".";
    return name.equals(topPackage) || (name + ".").startsWith(below);
  }
}
