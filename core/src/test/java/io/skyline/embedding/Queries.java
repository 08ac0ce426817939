package io.skyline.embedding;

import io.skyline.Query;
import java.util.stream.IntStream;

/** Queries over columns named c0, c1 and so on. */
final class Queries {
  private Queries() {}

  static String[] names(int dims) {
    return IntStream.range(0, dims).mapToObj(column -> "c" + column).toArray(String[]::new);
  }

  static Query minimizing(int dims) {
    return new Query().min(names(dims));
  }
}
