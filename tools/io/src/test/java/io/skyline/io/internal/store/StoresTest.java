package io.skyline.io.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import io.skyline.Allocator;
import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.offheap.OffHeap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoresTest {
  private final SplittableRandom random = new SplittableRandom(2);

  @Test
  void cellsSurviveEveryPageSizeAndASpill(@TempDir Path tempDir) {
    Allocator allocator = OffHeap.allocatorWhenLarge(70 << 20, tempDir);
    long[] chunk = new long[50_001];
    try (CellStore store = new CellStore(allocator)) {
      while (store.size() < 13_000_000) {
        long first = store.size();
        Arrays.setAll(chunk, i -> ~(first + i - 1));
        store.append(chunk, 1, random.nextInt(chunk.length));
        store.append(~store.size());
      }
      long wrong = 0;
      for (long first = 0; first + chunk.length < store.size(); first += chunk.length) {
        store.read(first, chunk, 0, chunk.length);
        for (int i = 0; i < chunk.length; i++) {
          wrong += chunk[i] == ~(first + i) ? 0 : 1;
        }
      }
      assertThat(wrong).isZero();
      long[] indexes = random.longs(chunk.length, 0, store.size()).toArray();
      store.gather(indexes, chunk, chunk.length);
      assertThat(chunk).isEqualTo(LongStream.of(indexes).map(index -> ~index).toArray());
      assertThatIndexOutOfBoundsException().isThrownBy(() -> store.get(store.size()));
      assertThat(allocator.kind()).isEqualTo("mapped");
    }
  }

  @Test
  void cellsThrowAfterClose() {
    CellStore store = new CellStore(OffHeap.allocator());
    store.append(1);
    store.close();
    assertThatIllegalStateException().isThrownBy(() -> store.get(0));
    assertThatIllegalStateException().isThrownBy(() -> store.append(2));
  }

  @Test
  void textsOfAnyLengthComeBack() {
    List<String> texts = new ArrayList<>();
    try (TextStore store = new TextStore(Allocator.heap())) {
      for (int i = 0; i < 5000; i++) {
        String text = "é".repeat(random.nextInt(3)) + "x".repeat(random.nextInt(20));
        texts.add(random.nextInt(4) == 0 ? null : text);
        store.append(texts.get(i));
      }
      Column column = StoredColumns.texts("t", store);
      assertThat(LongStream.range(0, store.size()).mapToObj(column::text).toList())
          .isEqualTo(texts);
    }
  }

  @Test
  void flagsTellAMissingCellFromTheSmallestInteger() {
    try (CellStore cells = new CellStore(Allocator.heap());
        FlagStore missing = new FlagStore(Allocator.heap())) {
      LongStream.range(0, 300).forEach(row -> cells.append(Long.MIN_VALUE));
      Column column = StoredColumns.cells("n", ColumnType.LONG, cells, missing);
      assertThat(column.mayHaveMissing()).isFalse();
      missing.set(130);
      missing.set(3);
      assertThat(column.mayHaveMissing()).isTrue();
      assertThat(LongStream.range(0, 300).filter(column::isMissing)).containsExactly(3L, 130L);
    }
  }
}
