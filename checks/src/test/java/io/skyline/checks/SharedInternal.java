package io.skyline.checks;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.List;

/**
 * An internal that other modules may use: a class with its nested classes, or a package without its
 * subpackages. Each ties the jars of one release together, so the list stays short.
 */
record SharedInternal(String name, String reason) {
  static final List<SharedInternal> ALL =
      List.of(
          new SharedInternal(
              "io.skyline.internal.column.ArrayColumns",
              "Spark shows its arrays of points to the engine as columns."),
          new SharedInternal(
              "io.skyline.internal.column.Cells",
              "A cell is read, and found missing, by one rule everywhere."),
          new SharedInternal(
              "io.skyline.internal.column.CountedColumn",
              "A stored column knows how many cells it lacks, which saves a scan."),
          new SharedInternal(
              "io.skyline.internal.column.Records",
              "Native buffers of records use the same layout code as heap buffers."),
          new SharedInternal(
              "io.skyline.internal.key.Binding",
              "A plot binds the query as the engine does, so both agree on what is better."),
          new SharedInternal(
              "io.skyline.internal.key.Dimension",
              "A plot reads the keys of each bound criterion."),
          new SharedInternal(
              "io.skyline.internal.key.Keys",
              "Stored indexes and Spark must order values exactly as the engine does."),
          new SharedInternal(
              "io.skyline.internal.runtime.PerWorker",
              "Each thread that builds an index keeps its own buffers."),
          new SharedInternal(
              "io.skyline.internal.runtime.Task", "The unit of work that Workers runs."),
          new SharedInternal(
              "io.skyline.internal.runtime.Workers",
              "All modules run threads, and pass on their failures, in one way."),
          new SharedInternal(
              "io.skyline.internal.sort.Pairs",
              "The entries of a stored index are sorted as pairs."),
          new SharedInternal(
              "io.skyline.internal.sort.RadixSort", "Sorts stored indexes, and has a benchmark."),
          new SharedInternal(
              "io.skyline.offheap.internal.block.FileKind",
              "The command tells a dataset from other files by its header."),
          new SharedInternal(
              "io.skyline.offheap.internal.file.AtomicFile",
              "Every output file is replaced whole or not at all."),
          new SharedInternal(
              "io.skyline.offheap.internal.memory.BudgetAllocator",
              "The command keeps to --memory, and spills beyond it."),
          new SharedInternal(
              "io.skyline.offheap.internal.store",
              "Readers keep the columns that they load outside the heap."),
          new SharedInternal(
              "io.skyline.io.internal.generate.Distribution",
              "The command and the benchmarks generate the same workloads."),
          new SharedInternal(
              "io.skyline.io.internal.source.SourceContext",
              "The command quotes a bad cell as the readers do."),
          new SharedInternal(
              "io.skyline.io.internal.write",
              "The command and the benchmarks write rows; the writers are not yet an API."),
          new SharedInternal(
              "io.skyline.options.internal",
              "The module exists to give the command and the Spark job the same options."));

  boolean covers(JavaClass type) {
    return type.getPackageName().equals(name) || (type.getName() + "$").startsWith(name + "$");
  }
}
