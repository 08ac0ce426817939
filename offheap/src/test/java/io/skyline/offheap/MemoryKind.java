package io.skyline.offheap;

import io.skyline.Allocator;
import java.nio.file.Path;
import java.util.Locale;

/** The kinds of working memory, each with an allocator that hands out nothing else. */
enum MemoryKind {
  HEAP,
  NATIVE,
  MAPPED;

  Allocator allocator(Path tempDir) {
    return switch (this) {
      case HEAP -> Allocator.heap();
      case NATIVE -> OffHeap.allocator(Long.MAX_VALUE, tempDir);
      case MAPPED -> OffHeap.allocator(0, tempDir);
    };
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
