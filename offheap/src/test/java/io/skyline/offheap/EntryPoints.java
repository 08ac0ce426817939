package io.skyline.offheap;

import io.skyline.Allocator;
import io.skyline.RecordLayout;
import io.skyline.SkylineException;
import io.skyline.Table;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A host program: it calls the named public entry points, and prints what became of each. */
public final class EntryPoints {
  static final Map<String, Runnable> ALL = new LinkedHashMap<>();

  private static final Path HERE = Path.of("").toAbsolutePath();
  private static final Path DATA = HERE.resolve("data.sky");

  static {
    ALL.put("write", () -> DatasetWriter.write(Table.builder().longs("x", 2, 1).build(), DATA));
    ALL.put("open", () -> Dataset.open(DATA).close());
    ALL.put("openWithoutIndexes", () -> Dataset.openWithoutIndexes(DATA).close());
    ALL.put("index", () -> new IndexBuilder().buildAll(DATA));
    ALL.put("indexOnHeap", () -> new IndexBuilder().allocator(Allocator.heap()).buildAll(DATA));
    ALL.put("allocator", () -> OffHeap.allocator().allocate(1).close());
    ALL.put("spill", () -> OffHeap.allocator(0, HERE).allocate(1).close());
    ALL.put("whenLarge", () -> OffHeap.allocatorWhenLarge(HERE).allocate(7 << 20).close());
    ALL.put("defaultBudget", () -> System.out.print(OffHeap.defaultBudget() > 0 ? "" : "none"));
    ALL.put("preload", OffHeap::preload);
    ALL.put("bytesStore", () -> new BytesStoreTable(layout()).rowCount());
    ALL.put("directBuffer", () -> new DirectBufferTable(layout()).rowCount());
  }

  private EntryPoints() {}

  public static void main(String[] names) {
    for (String name : names) {
      switch (name) {
        case "flags" -> System.out.println(String.join(" ", OffHeap.jvmFlags()));
        case "threads" -> System.out.println(threadNames());
        case "properties" ->
            System.out.println(
                Arrays.asList(
                    System.getProperty("planted"), System.getProperty("system.properties")));
        default -> System.out.println(name + ": " + outcomeOf(ALL.get(name)));
      }
    }
  }

  private static String outcomeOf(Runnable call) {
    try {
      call.run();
      return "done";
    } catch (SkylineException refused) {
      return refused.getMessage();
    }
  }

  private static Set<String> threadNames() {
    Set<String> names = new TreeSet<>();
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getThreadGroup().getParent() != null
          && !thread.getName().equals("Common-Cleaner")) {
        names.add(thread.getName().replaceAll("-\\d+$", "") + (thread.isDaemon() ? "" : "!"));
      }
    }
    return names;
  }

  private static RecordLayout layout() {
    return new RecordLayout(8).longAt("x", 0);
  }
}
