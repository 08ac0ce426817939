package io.skyline.offheap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.Allocator;
import io.skyline.Memory;
import io.skyline.MemoryLimitException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MemoryContractTest {
  @TempDir Path tempDir;

  @ParameterizedTest
  @EnumSource
  void behavesLikeAnArray(MemoryKind kind) {
    Allocator allocator = kind.allocator(tempDir);
    SplittableRandom random = new SplittableRandom(1);
    for (int words : new int[] {1, 1000, 300_001}) {
      long[] model = random.longs(words).toArray();
      try (Memory memory = allocator.allocate(words)) {
        memory.write(0, model, 0, words);
        for (int step = 0; step < 100; step++) {
          int index = random.nextInt(words);
          assertThat(memory.get(index)).isEqualTo(model[index]);
          model[index] = random.nextLong();
          memory.set(index, model[index]);
        }
        long[] copy = new long[words];
        memory.read(0, copy, 0, words / 2);
        memory.read(words / 2, copy, words / 2, words - words / 2);
        assertThat(copy).isEqualTo(model);
        assertThat(memory.words()).isEqualTo(words);
      }
    }
    assertThat(allocator.kind()).isEqualTo(kind.label());
  }

  @ParameterizedTest
  @EnumSource
  void refusesWhatIsOutOfRange(MemoryKind kind) {
    long[] array = new long[4];
    try (Memory memory = kind.allocator(tempDir).allocate(10)) {
      for (long index : new long[] {-1, 10, 1L << 32, 1L << 61, Long.MAX_VALUE, Long.MIN_VALUE}) {
        assertThatIndexOutOfBoundsException().isThrownBy(() -> memory.get(index));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> memory.set(index, 1));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> memory.read(index, array, 0, 1));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> memory.write(index, array, 0, 1));
      }
      assertThatIndexOutOfBoundsException().isThrownBy(() -> memory.read(8, array, 0, 3));
      assertThatIndexOutOfBoundsException().isThrownBy(() -> memory.read(0, array, 2, 3));
      assertThatIndexOutOfBoundsException().isThrownBy(() -> memory.write(0, array, -1, 1));
      assertThatIndexOutOfBoundsException().isThrownBy(() -> memory.write(0, array, 0, -1));
      memory.read(10, array, 4, 0);
    }
  }

  @ParameterizedTest
  @EnumSource
  void throwsAfterClose(MemoryKind kind) {
    Memory memory = kind.allocator(tempDir).allocate(10);
    memory.close();
    memory.close();
    assertThatIllegalStateException().isThrownBy(() -> memory.get(0));
    assertThatIllegalStateException().isThrownBy(() -> memory.set(0, 1));
    assertThatIllegalStateException().isThrownBy(() -> memory.read(0, new long[1], 0, 1));
    assertThatIllegalStateException().isThrownBy(() -> memory.write(0, new long[1], 0, 1));
  }

  @ParameterizedTest
  @EnumSource
  void handlesExtremeSizes(MemoryKind kind) {
    Allocator allocator = kind.allocator(tempDir);
    try (Memory empty = allocator.allocate(0)) {
      assertThatIndexOutOfBoundsException().isThrownBy(() -> empty.get(0));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> allocator.allocate(-1));
    for (long words : new long[] {1L << 50, Long.MAX_VALUE}) {
      assertThatThrownBy(() -> allocator.allocate(words)).isInstanceOf(MemoryLimitException.class);
    }
  }
}
