package io.skyline.bench.measure;

import io.skyline.bench.data.Workload;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.MarkdownTable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times generated workloads in one JVM, for tuning. */
@Command(name = "workloads", description = "Print Skyline's times and phases on generated data.")
public final class WorkloadsCommand implements Runnable {
  @Parameters(
      paramLabel = "NAME",
      description = "Such as anti-8 or indep-4-100k; anti means all of that shape. Default: all.")
  List<String> names = new ArrayList<>();

  @Option(names = "--runs", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int runs = 3;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "For each workload; the first gets 1.5 more. Default: ${DEFAULT-VALUE}.")
  double warmUp = 0.5;

  @Mixin EngineOptions engine = new EngineOptions();

  @Override
  public void run() {
    List<Workload> workloads =
        names.isEmpty()
            ? Workload.standard()
            : names.stream().flatMap(name -> select(name).stream()).toList();
    MarkdownTable table =
        new MarkdownTable("Workload", "Skyline:", "ms:", "Candidates:", "Tests:", "MB:", "Phases");
    System.out.print(table);
    Duration extra = Timing.COLD_WARM_UP;
    for (Workload workload : workloads) {
      Timing timing = new Timing(Timing.seconds(warmUp).plus(extra), runs);
      extra = Duration.ZERO;
      Measurement result = engine.measure(workload.points(), timing);
      System.out.println(
          table.add(
              workload.name(),
              Figures.count(result.size()),
              Figures.millis(result.millis()),
              Figures.count(result.stats().candidates()),
              Figures.count(result.stats().dominanceTests()),
              Figures.megabytes(result.stats().peakBytes()),
              result.phases()));
    }
  }

  private static List<Workload> select(String name) {
    List<Workload> ofShape =
        Workload.standard().stream().filter(each -> each.shape().toString().equals(name)).toList();
    return ofShape.isEmpty() ? List.of(Workload.named(name)) : ofShape;
  }
}
