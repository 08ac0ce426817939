package io.skyline.internal.bitmap;

import io.skyline.Kernel;
import io.skyline.SkylineException;
import java.util.concurrent.atomic.AtomicLong;

/** Chooses and loads the kernel. */
public final class Kernels {
  private static final String PROPERTY = "skyline.kernel";
  private static final String VECTOR_CLASS = "io.skyline.internal.bitmap.VectorKernel";
  private static final AtomicLong KEYS_SEEN = new AtomicLong();

  private Kernels() {}

  public static Kernel preferred() {
    String forced = System.getProperty(PROPERTY, "");
    return switch (forced) {
      case "" -> Vector.FAULT.isEmpty() ? Kernel.VECTOR : Kernel.PLAIN;
      case "vector" -> Kernel.VECTOR;
      case "plain" -> Kernel.PLAIN;
      default ->
          throw new SkylineException(
              "The property " + PROPERTY + " is '" + forced + "'. Use vector or plain.");
    };
  }

  /** Returns whether the system property names a kernel. */
  public static boolean isForcedByProperty() {
    return !System.getProperty(PROPERTY, "").isEmpty();
  }

  /** Loads a kernel. Nothing stands in for one that is forced. */
  public static KernelChoice load(Kernel kernel, boolean isForced) {
    if (kernel == Kernel.PLAIN) {
      BitmapKernel plain = new PlainKernel();
      return new KernelChoice(plain, plain, KEYS_SEEN);
    }
    if (!Vector.FAULT.isEmpty()) {
      throw new SkylineException("The vector kernel cannot run: " + Vector.FAULT + ".");
    }
    BitmapKernel standIn = isForced ? Vector.KERNEL : new PlainKernel(Vector.KERNEL.tileWords());
    return new KernelChoice(Vector.KERNEL, standIn, KEYS_SEEN);
  }

  /** Loaded by name and on first use, because the module it needs may be absent. */
  private static final class Vector {
    static final BitmapKernel KERNEL;

    /** Why the kernel cannot run, or empty if it can. */
    static final String FAULT;

    static {
      BitmapKernel kernel = new PlainKernel();
      String fault = "";
      try {
        kernel =
            Class.forName(VECTOR_CLASS)
                .asSubclass(BitmapKernel.class)
                .getDeclaredConstructor()
                .newInstance();
      } catch (LinkageError absent) {
        fault = "the JVM needs --add-modules jdk.incubator.vector";
      } catch (ReflectiveOperationException refused) {
        fault = String.valueOf(refused.getCause() == null ? refused : refused.getCause());
      }
      KERNEL = kernel;
      FAULT = fault;
    }
  }
}
