package io.skyline.io.internal.files;

import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.TableSource;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One file of a table of many. */
final class Part {
  /** A place has the file's own in this many low bits. */
  static final int PLACE_BITS = 42;

  /** Stands for the file's path among its own places. */
  static final long PATH = (1L << PLACE_BITS) - 1;

  final Path path;
  final Map<String, @Nullable String> partition;
  final SourceContext context;

  /** Is null if the file is empty, or was left out. */
  @Nullable TableSource source;

  /** For each column of the table, its position in this file, or -1. */
  int[] positions = new int[0];

  Part(Path path, Map<String, @Nullable String> partition, SourceContext context) {
    this.path = path;
    this.partition = partition;
    this.context = context;
  }

  static int indexIn(long place) {
    return (int) (place >>> PLACE_BITS);
  }

  static long ownPlace(long place) {
    return place & PATH;
  }

  /** Returns the source of a file that is known to have rows. */
  TableSource opened() {
    return Objects.requireNonNull(source);
  }
}
