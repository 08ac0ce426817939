package io.skyline.bench.measure;

import io.skyline.Allocator;
import io.skyline.offheap.OffHeap;
import java.nio.file.Path;

/** Where a measured engine keeps its columns and its working memory. */
public enum MemoryKind {
  NATIVE,
  HEAP,
  MAPPED;

  public Allocator allocator() {
    return switch (this) {
      case NATIVE -> OffHeap.allocator();
      case HEAP -> Allocator.heap();
      case MAPPED -> OffHeap.allocator(0, Path.of(System.getProperty("java.io.tmpdir")));
    };
  }
}
