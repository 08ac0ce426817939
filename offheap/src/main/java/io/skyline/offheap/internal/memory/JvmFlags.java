package io.skyline.offheap.internal.memory;

import io.skyline.SkylineException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The JVM flags that Chronicle and Agrona need, checked before either can fail obscurely. */
public final class JvmFlags {
  private static final List<String> OPENED = List.of("java.lang.reflect", "jdk.internal.misc");
  private static final List<String> EXPORTED = List.of("sun.nio.ch", "jdk.internal.ref");

  /** A program on the class path has all modules. One on the module path has what it requires. */
  private static final List<String> MODULES =
      List.of("jdk.unsupported", "java.naming", "jdk.management");

  /** A package of each library that uses the JDK's internals. */
  private static final List<String> LIBRARIES =
      List.of("net.openhft.chronicle.core", "net.openhft.chronicle.bytes", "org.agrona");

  private static final int FIRST_JAVA_THAT_WARNS = 24;

  private JvmFlags() {}

  /** Returns the required flags, and those that keep the running Java from printing warnings. */
  public static List<String> all() {
    List<String> flags = required(false);
    if (Runtime.version().feature() >= FIRST_JAVA_THAT_WARNS) {
      flags.add("--enable-native-access=" + namesOf(modulesWith(List.of("com.kenai.jffi"))));
      flags.add("--sun-misc-unsafe-memory-access=allow");
    }
    return List.copyOf(flags);
  }

  /** Throws if a required flag is absent. */
  public static void require() {
    List<String> missing = required(true);
    if (!missing.isEmpty()) {
      throw new SkylineException(
          "Native and mapped memory need JVM flags that are missing. Start Java with: "
              + String.join(" ", missing));
    }
  }

  static boolean hasModule(String name) {
    return ModuleLayer.boot().findModule(name).isPresent();
  }

  private static List<String> required(boolean onlyMissing) {
    Module base = Object.class.getModule();
    Set<Module> libraries = modulesWith(LIBRARIES);
    List<String> flags = new ArrayList<>();
    for (String name : OPENED) {
      if (!onlyMissing || anyLacks(libraries, library -> base.isOpen(name, library))) {
        flags.add("--add-opens=java.base/" + name + "=" + namesOf(libraries));
      }
    }
    for (String name : EXPORTED) {
      if (!onlyMissing || anyLacks(libraries, library -> base.isExported(name, library))) {
        flags.add("--add-exports=java.base/" + name + "=" + namesOf(libraries));
      }
    }
    boolean isModular = JvmFlags.class.getModule().isNamed();
    if ((isModular && !onlyMissing) || !MODULES.stream().allMatch(JvmFlags::hasModule)) {
      flags.add("--add-modules=" + String.join(",", MODULES));
    }
    return flags;
  }

  /** Goes by package, so that no class of a library is loaded. */
  private static Set<Module> modulesWith(List<String> packages) {
    Set<Module> found = new LinkedHashSet<>();
    for (String name : packages) {
      found.add(
          ModuleLayer.boot().modules().stream()
              .filter(module -> module.getPackages().contains(name))
              .findAny()
              .orElse(ClassLoader.getSystemClassLoader().getUnnamedModule()));
    }
    return found;
  }

  private static boolean anyLacks(Set<Module> modules, Predicate<Module> access) {
    return !modules.stream().allMatch(access);
  }

  private static String namesOf(Set<Module> modules) {
    return String.join(
        ",",
        modules.stream()
            .map(module -> module.isNamed() ? module.getName() : "ALL-UNNAMED")
            .toList());
  }
}
