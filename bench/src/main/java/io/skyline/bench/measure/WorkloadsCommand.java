package io.skyline.bench.measure;

import io.skyline.bench.data.Workload;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.MarkdownTable;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Times generated workloads in one JVM, for tuning. */
@Command(name = "workloads", description = "Print Skyline's times and phases on generated data.")
public final class WorkloadsCommand implements Runnable {
  @Parameters(
      paramLabel = "NAME",
      description = "Such as anti-8 or indep-4-100k; anti means all of that shape. Default: all.")
  List<String> names = new ArrayList<>();

  @Mixin TimingOptions timing = new TimingOptions();
  @Mixin EngineOptions engine = new EngineOptions();

  @Override
  public void run() {
    List<Workload> workloads = Workload.select(names);
    MarkdownTable table =
        new MarkdownTable("Workload", "Skyline:", "ms:", "Candidates:", "Tests:", "MB:", "Phases");
    System.out.print(table);

    for (Workload workload : workloads) {

      Measurement result = engine.measure(workload.points(), timing.next());
      System.out.println(
          table.add(
              workload.name(),
              Figures.count(result.size()),
              Figures.rounded(result.millis()),
              Figures.count(result.stats().candidates()),
              Figures.count(result.stats().dominanceTests()),
              Figures.megabytes(result.stats().peakBytes()),
              result.phases()));
    }
  }
}
