package io.skyline.bench.scale;

import io.skyline.Allocator;
import io.skyline.bench.host.Machine;
import io.skyline.bench.measure.Timing;
import io.skyline.bench.report.Figures;
import io.skyline.io.internal.generate.Distribution;
import io.skyline.offheap.Dataset;
import io.skyline.offheap.IndexBuilder;
import io.skyline.offheap.OffHeap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;

/** The main class of a child JVM. Its arguments are a step's name, its file and its sizes. */
final class Step {
  private Step() {}

  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[1]);
    StepResult result =
        switch (args[0]) {
          case "generate" ->
              Generator.write(
                  file,
                  Distribution.named(args[2]),
                  Long.parseLong(args[3]),
                  Integer.parseInt(args[4]));
          case "write" -> PlainAccess.syncedWrite(file, Long.parseLong(args[2]));
          case "pass" -> PlainAccess.pass(file);
          case "index" -> index(file, allocator(file, args[2]));
          case "reference" -> QuerySteps.reference(file);
          case "query-once" -> QuerySteps.once(file, allocator(file, args[2]));
          case "query" -> QuerySteps.repeated(file, Integer.parseInt(args[2]));
          default -> throw new IllegalArgumentException("There is no step " + args[0] + ".");
        };
    System.out.println(result.toLine());
  }

  private static Allocator allocator(Path file, String budget) {
    long bytes = budget.equals("default") ? OffHeap.defaultBudget() : Long.parseLong(budget);
    return OffHeap.allocator(bytes, file.toAbsolutePath().resolveSibling(""));
  }

  private static StepResult index(Path dataset, Allocator allocator) throws IOException {
    var threads = Executors.newCachedThreadPool();
    IndexBuilder builder =
        new IndexBuilder().allocator(allocator).parallel(threads, Machine.cores());
    double millis;
    try {
      millis = Timing.millis(() -> builder.buildAll(dataset));
    } finally {
      threads.shutdown();
    }
    String size = Figures.megabytes(Files.size(Dataset.indexPath(dataset)));
    return StepResult.of(millis, 0, size + " MB, " + allocator.kind() + " memory");
  }
}
