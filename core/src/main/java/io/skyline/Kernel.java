package io.skyline;

import io.skyline.internal.bitmap.Kernels;

/** The instructions that an {@link Engine} uses in its inner loops. Thread-safe. */
public enum Kernel {
  /** SIMD, which needs {@code --add-modules jdk.incubator.vector}. */
  VECTOR,
  /** Plain {@code long} arithmetic, which runs everywhere. */
  PLAIN;

  /**
   * Returns the kernel that engines use by default: the one named by the system property {@code
   * skyline.kernel}, or else the fastest that this JVM can run.
   */
  public static Kernel preferred() {
    return Kernels.preferred();
  }
}
