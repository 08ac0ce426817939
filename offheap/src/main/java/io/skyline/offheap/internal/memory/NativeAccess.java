package io.skyline.offheap.internal.memory;

import io.skyline.SkylineException;
import java.nio.ByteOrder;
import java.util.concurrent.atomic.AtomicBoolean;
import net.openhft.chronicle.bytes.BytesStore;
import net.openhft.chronicle.core.Jvm;
import org.agrona.UnsafeApi;
import org.slf4j.LoggerFactory;

/** Loads Chronicle and Agrona once, quietly, before anything else touches them. */
public final class NativeAccess {
  private static final String SLF4J_VERBOSITY = "slf4j.internal.verbosity";
  private static final String NO_SETTINGS = "META-INF/skyline/no-settings.properties";
  private static final AtomicBoolean PRELOADING = new AtomicBoolean();

  private static volatile boolean loaded;

  private NativeAccess() {}

  /** Returns once the libraries are ready, or throws with the reason why they cannot be. */
  public static void require() {
    if (!loaded) {
      load();
    }
  }

  /** Loads the libraries in the background. */
  public static void preload() {
    if (!loaded && PRELOADING.compareAndSet(false, true)) {
      Thread thread = new Thread(NativeAccess::loadIfPossible, "skyline-preload");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void loadIfPossible() {
    try {
      load();
    } catch (SkylineException ignored) {
      // The first real use fails in the same way, on a thread that can report it.
    }
  }

  private static synchronized void load() {
    if (loaded) {
      return;
    }
    JvmFlags.require();
    if (ByteOrder.nativeOrder() != ByteOrder.LITTLE_ENDIAN) {
      throw new SkylineException("Native and mapped memory need a little-endian processor.");
    }
    try {
      startChronicle();
      BytesStore.lazyNativeBytesStoreWithFixedCapacity(Long.BYTES).releaseLast();
      UnsafeApi.loadFence();
    } catch (LinkageError | RuntimeException failure) {
      throw new SkylineException(
          "Native memory cannot be used (%s). It needs these JVM flags: %s"
              .formatted(failure, String.join(" ", JvmFlags.all())),
          failure);
    }
    loaded = true;
  }

  /**
   * Runs Chronicle's static set-up, which must come before any other use of it.
   *
   * <p>It logs through SLF4J, which complains when it has no provider. Shipping one would take over
   * the logging of the application, so only the complaint is turned off. It also copies a {@code
   * system.properties} in the working folder, or in its parent, into the system properties, unless
   * a property names another file.
   */
  private static void startChronicle() {
    withDefault(SLF4J_VERBOSITY, "ERROR", LoggerFactory::getILoggerFactory);
    withDefault(Jvm.SYSTEM_PROPERTIES, NO_SETTINGS, Jvm::init);
  }

  /** Sets a system property during an action, unless the application has set it. */
  private static void withDefault(String property, String value, Runnable action) {
    boolean isOurs = System.getProperties().putIfAbsent(property, value) == null;
    try {
      action.run();
    } finally {
      if (isOurs) {
        System.clearProperty(property);
      }
    }
  }
}
