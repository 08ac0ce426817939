package io.skyline.bench.jmh;

import io.skyline.Engine;
import io.skyline.Kernel;
import io.skyline.bench.data.Workload;
import io.skyline.bench.measure.Engines;
import org.openjdk.jmh.annotations.Param;

/** The SIMD kernel against the plain one. */
public class KernelSuite extends QuerySuite {
  @Param({"indep-8", "anti-6"})
  public String workload = "";

  @Param({"VECTOR", "PLAIN"})
  public Kernel kernel = Kernel.PLAIN;

  @Override
  Workload input() {
    return Workload.named(workload);
  }

  @Override
  Engine.Builder builder() {
    return Engines.standard().kernel(kernel);
  }
}
