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
              "io.skyline.internal.column",
              "Readers, stores and Spark make columns with the engine's conventions."),
          new SharedInternal(
              "io.skyline.internal.expression",
              "Files, options and Spark share the one grammar of expressions and names."),
          new SharedInternal(
              "io.skyline.internal.key",
              "Plots, stored indexes and Spark must read a query exactly as the engine does."),
          new SharedInternal(
              "io.skyline.internal.runtime.Workers",
              "All modules run threads, and pass on their failures, in one way."),
          new SharedInternal(
              "io.skyline.internal.runtime.PerWorker",
              "Each of those threads keeps its own buffers."),
          new SharedInternal("io.skyline.internal.runtime.Task", "It is what those threads run."),
          new SharedInternal(
              "io.skyline.internal.sort",
              "Stored indexes are sorted, and points hashed, as in the engine."),
          new SharedInternal(
              "io.skyline.internal.scan.PrunerFinder", "Spark's scan uses the engine's prefilter."),
          new SharedInternal("io.skyline.internal.scan.Pruners", "Each of its tasks learns some."),
          new SharedInternal(
              "io.skyline.internal.scan.BatchSieve", "Spark tries them on its batches."),
          new SharedInternal("io.skyline.internal.scan.RowSieve", "Spark tries them on its rows."),
          new SharedInternal(
              "io.skyline.internal.scan.StreamPruners",
              "The readers drop rows with the engine's prefilter."),
          new SharedInternal(
              "io.skyline.internal.scan.StreamSieve", "It tries those pruners on their rows."),
          new SharedInternal(
              "io.skyline.offheap.internal.file",
              "Every output is replaced atomically, and every mapped input is guarded."),
          new SharedInternal(
              "io.skyline.offheap.internal.memory.PageTrimmer",
              "The command keeps an import to --memory."),
          new SharedInternal(
              "io.skyline.io.internal.generate",
              "The command and the benchmarks generate the same workloads."),
          new SharedInternal(
              "io.skyline.io.internal.terminal", "The command shows a cell as the readers do."),
          new SharedInternal(
              "io.skyline.io.internal.write",
              "The command and the benchmarks write rows; the writers are not an API."),
          new SharedInternal(
              "io.skyline.options.internal",
              "The module exists to give the command and the Spark job the same options."));

  boolean covers(JavaClass type) {
    return type.getPackageName().equals(name) || (type.getName() + "$").startsWith(name + "$");
  }
}
