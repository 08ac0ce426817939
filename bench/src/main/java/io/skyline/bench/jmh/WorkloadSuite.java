package io.skyline.bench.jmh;

import io.skyline.bench.data.Workload;
import org.openjdk.jmh.annotations.Param;

/** Varies one setting of the engine on two standard workloads. */
public abstract class WorkloadSuite extends QuerySuite {
  @Param({"indep-8", "anti-6"})
  public String workload = "";

  @Override
  Workload input() {
    return Workload.named(workload);
  }
}
