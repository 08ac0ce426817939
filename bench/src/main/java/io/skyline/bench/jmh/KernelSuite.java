package io.skyline.bench.jmh;

import io.skyline.Engine;
import io.skyline.Kernel;
import io.skyline.bench.measure.EngineBuilders;
import org.openjdk.jmh.annotations.Param;

/** The SIMD kernel against the plain one. */
public class KernelSuite extends WorkloadSuite {

  @Param({"VECTOR", "PLAIN"})
  public Kernel kernel = Kernel.PLAIN;

  @Override
  Engine.Builder builder() {
    return EngineBuilders.standard().kernel(kernel);
  }
}
