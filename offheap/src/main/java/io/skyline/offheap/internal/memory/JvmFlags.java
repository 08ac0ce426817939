package io.skyline.offheap.internal.memory;

import io.skyline.SkylineException;
import java.util.ArrayList;
import java.util.List;

/** The JVM flags that Chronicle and Agrona need, checked before either can fail obscurely. */
public final class JvmFlags {
  private static final List<String> OPENED = List.of("java.lang.reflect", "jdk.internal.misc");
  private static final List<String> EXPORTED = List.of("sun.nio.ch", "jdk.internal.ref");
  private static final int FIRST_JAVA_THAT_WARNS = 24;

  private JvmFlags() {}

  /** Returns the required flags, and those that keep the running Java from printing warnings. */
  public static List<String> all() {
    List<String> flags = required(false);
    if (Runtime.version().feature() >= FIRST_JAVA_THAT_WARNS) {
      flags.add("--enable-native-access=ALL-UNNAMED");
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

  private static List<String> required(boolean onlyMissing) {
    Module base = Object.class.getModule();
    Module unnamed = ClassLoader.getSystemClassLoader().getUnnamedModule();
    List<String> flags = new ArrayList<>();
    for (String name : OPENED) {
      if (!onlyMissing || !base.isOpen(name, unnamed)) {
        flags.add("--add-opens=java.base/" + name + "=ALL-UNNAMED");
      }
    }
    for (String name : EXPORTED) {
      if (!onlyMissing || !base.isExported(name, unnamed)) {
        flags.add("--add-exports=java.base/" + name + "=ALL-UNNAMED");
      }
    }
    return flags;
  }
}
