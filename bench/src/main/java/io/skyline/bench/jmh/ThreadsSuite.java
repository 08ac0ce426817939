package io.skyline.bench.jmh;

import io.skyline.Engine;
import io.skyline.bench.data.Workload;
import io.skyline.bench.measure.Engines;
import io.skyline.bench.measure.MemoryKind;
import org.openjdk.jmh.annotations.Param;

/** One thread against two. */
public class ThreadsSuite extends QuerySuite {
  @Param({"indep-8", "anti-6"})
  public String workload = "";

  @Param({"1", "2"})
  public int threads;

  @Override
  Workload input() {
    return Workload.named(workload);
  }

  @Override
  Engine.Builder builder() {
    return Engines.on(MemoryKind.NATIVE, threads);
  }
}
