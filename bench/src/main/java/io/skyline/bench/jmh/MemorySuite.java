package io.skyline.bench.jmh;

import io.skyline.Engine;
import io.skyline.bench.host.Machine;
import io.skyline.bench.measure.EngineBuilders;
import io.skyline.bench.measure.MemoryKind;
import org.openjdk.jmh.annotations.Param;

/** Native against heap memory, for both the table and the engine. */
public class MemorySuite extends WorkloadSuite {

  @Param({"NATIVE", "HEAP"})
  public MemoryKind memory = MemoryKind.NATIVE;

  @Override
  Engine.Builder builder() {
    return EngineBuilders.on(memory, Machine.cores());
  }

  @Override
  MemoryKind tableMemory() {
    return memory;
  }
}
