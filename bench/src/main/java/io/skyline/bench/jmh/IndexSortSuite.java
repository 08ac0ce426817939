package io.skyline.bench.jmh;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ITEM;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.Allocator;
import io.skyline.Cancellation;
import io.skyline.Memory;
import io.skyline.bench.data.Shape;
import io.skyline.bench.data.Workload;
import io.skyline.bench.measure.MemoryKind;
import io.skyline.internal.key.Keys;
import io.skyline.internal.runtime.Workers;
import io.skyline.internal.sort.RadixSort;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The index sort against the JDK's, both on one thread and both with the copy that unsorts their
 * input. The JDK has the lighter job: it sorts bare keys, while ours moves each row's id too.
 */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first.
public class IndexSortSuite extends Suite {
  @Param("1000000")
  public int rows;

  private final RadixSort sort = new RadixSort(new Workers(null, 1, new Cancellation()));
  private long[] keys;
  private long[] sortedKeys;
  private long[] entries;
  private Memory index;
  private Memory scratch;

  @Setup
  public void open() {
    double[] values = new Workload(Shape.INDEP, rows, 1).points().column(0);
    keys = Arrays.stream(values).mapToLong(Double::doubleToLongBits).map(Keys::ofDouble).toArray();
    sortedKeys = new long[rows];
    entries = new long[rows * ENTRY_WORDS];
    for (int row = 0; row < rows; row++) {
      entries[row * ENTRY_WORDS + ITEM] = row;
      entries[row * ENTRY_WORDS + KEY] = keys[row];
    }
    Allocator allocator = MemoryKind.NATIVE.allocator();
    index = allocator.allocate(entries.length);
    scratch = allocator.allocate(RadixSort.scratchWords(rows));
  }

  @Benchmark
  public long radixSort() {
    index.write(0, entries, 0, entries.length);
    sort.sort(index, 0, rows, scratch);
    return index.get(KEY);
  }

  @Benchmark
  public long arraysSort() {
    System.arraycopy(keys, 0, sortedKeys, 0, rows);
    Arrays.sort(sortedKeys);
    return sortedKeys[0];
  }

  @TearDown
  public void close() {
    index.close();
    scratch.close();
  }
}
