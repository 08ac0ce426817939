package io.skyline.bench.spark;

import io.skyline.bench.host.Project;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Unmatched;

/** Hands over to the Spark module's own script, since no other module may depend on Spark. */
@Command(
    name = "spark",
    description = "Spark: against its own scan and NOT EXISTS, on small executors, and at scale.",
    footer = "tools/spark/benchmark --help lists the options.")
public final class SparkCommand implements Callable<Integer> {
  @Unmatched private List<String> options = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Project.file("tools/spark/benchmark").toString());
    command.addAll(options);
    return new ProcessBuilder(command).inheritIO().start().waitFor();
  }
}
