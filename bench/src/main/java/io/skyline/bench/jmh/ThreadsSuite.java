package io.skyline.bench.jmh;

import io.skyline.Engine;
import io.skyline.bench.measure.EngineBuilders;
import io.skyline.bench.measure.MemoryKind;
import org.openjdk.jmh.annotations.Param;

/** One thread against two. */
public class ThreadsSuite extends WorkloadSuite {

  @Param({"1", "2"})
  public int threads;

  @Override
  Engine.Builder builder() {
    return EngineBuilders.on(MemoryKind.NATIVE, threads);
  }
}
