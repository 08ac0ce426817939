package io.skyline;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/** What an {@link Engine} did for one query. Immutable and thread-safe. */
public interface Stats {
  /** Returns the number of rows in the table. */
  long rows();

  /** Returns the number of rows that passed the filters and the prefilter, and were searched. */
  long candidates();

  /** Returns the number of rows in the result. */
  long resultSize();

  /**
   * Returns the number of row-to-row dominance tests. What the prefilter, a bitmap or a sweep rules
   * out is not counted.
   */
  long dominanceTests();

  /** Returns how often a better stop line was found. */
  long stopLineUpdates();

  /** Returns the number of entries read from stored indexes, which is 0 if none was used. */
  long storedEntriesRead();

  /** Returns the time spent in each phase, in order. Tables under 4,096 rows have one phase. */
  Map<String, Duration> phases();

  /**
   * Returns the names of the searches that ran, each once, such as {@code sweep} or {@code bitmap}.
   * They are for diagnosis: a later release may have other searches.
   */
  default List<String> searches() {
    return List.of();
  }

  /** Returns the kernel that the engine was built with, whether or not the query used it. */
  Kernel kernel();

  /**
   * Returns whether a search ran the {@link #kernel}. Only the bitmap search does. Unless the
   * kernel is forced, a JVM's first few small ones run the plain kernel, which starts sooner.
   */
  default boolean usedKernel() {
    return false;
  }

  /** Returns the {@linkplain Allocator#kind kind} of working memory. */
  String memoryKind();

  /** Returns the most working memory that the engine has held, in bytes. */
  long peakBytes();
}
