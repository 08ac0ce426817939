package io.skyline.internal.kernel;

import io.skyline.Kernel;

/** Chooses the kernel. */
public final class Kernels {
  private Kernels() {}

  public static Kernel preferred() {
    return Kernel.PLAIN;
  }
}
