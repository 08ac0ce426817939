package io.skyline.bench.jmh;

import io.skyline.Engine;
import io.skyline.bench.data.Workload;
import io.skyline.bench.measure.Engines;
import io.skyline.bench.measure.MemoryKind;
import org.openjdk.jmh.annotations.Param;

/** Native against heap memory, for both the table and the engine. */
public class MemorySuite extends QuerySuite {
  @Param({"indep-8", "anti-6"})
  public String workload = "";

  @Param({"NATIVE", "HEAP"})
  public MemoryKind memory = MemoryKind.NATIVE;

  @Override
  Workload input() {
    return Workload.named(workload);
  }

  @Override
  Engine.Builder builder() {
    return Engines.on(memory, Engines.cores());
  }

  @Override
  MemoryKind tableMemory() {
    return memory;
  }
}
