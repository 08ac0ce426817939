package io.skyline.offheap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.Allocator;
import io.skyline.Memory;
import io.skyline.MemoryLimitException;
import io.skyline.SkylineException;
import io.skyline.offheap.internal.memory.BudgetAllocator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OffHeapTest {
  @TempDir Path tempDir;

  @Test
  void spillsOnlyPastTheBudgetAndLeavesNoFile() {
    Allocator allocator = OffHeap.allocator(8000, tempDir);
    for (int round = 0; round < 3; round++) {
      allocator.allocate(1000).close();
    }
    try (Memory all = allocator.allocate(1000)) {
      assertThat(allocator.kind()).isEqualTo("native");
      try (Memory more = allocator.allocate(1)) {
        assertThat(allocator.kind()).isEqualTo("mapped");
        assertThat(tempDir).isEmptyDirectory();
      }
    }
  }

  @Test
  void leavesTheHeapOnlyWhenLarge() {
    Allocator allocator = OffHeap.allocatorWhenLarge(tempDir);
    allocator.allocate(1000).close();
    assertThat(allocator.kind()).isEqualTo("heap");
    allocator.allocate(10_000_000).close();
    assertThat(allocator.kind()).isEqualTo("native");
  }

  @Test
  void countsTheHeapAgainstTheBudget() {
    Allocator allocator = OffHeap.allocatorWhenLarge(8000, tempDir);
    try (Memory onHeap = allocator.allocate(900);
        Memory past = allocator.allocate(200)) {
      assertThat(allocator.kind()).isEqualTo("mapped");
    }
  }

  @Test
  void keepsMoreSpilledPiecesThanAProcessHasMappingsEvenWhenTrimmed() {
    BudgetAllocator allocator = (BudgetAllocator) OffHeap.allocator(0, tempDir);
    List<Memory> pieces = new ArrayList<>();
    for (int i = 0; i < 100_000; i++) {
      pieces.add(allocator.allocate(1 + i % 40));
      pieces.get(i).set(i % 40, i);
    }
    allocator.trim();
    for (int i = 0; i < pieces.size(); i++) {
      assertThat(pieces.get(i).get(i % 40)).isEqualTo(i);
      pieces.get(i).close();
    }
  }

  @Test
  void addressesPastFourGigabytes() {
    long last = (1L << 29) + 5;
    try (Memory memory = MemoryKind.NATIVE.allocator(tempDir).allocate(last + 1)) {
      memory.set(5, 1);
      memory.set(last, 2);
      assertThat(List.of(memory.get(5), memory.get(last))).containsExactly(1L, 2L);
    }
  }

  @Test
  void namesATemporaryFolderThatCannotBeUsed() {
    assertThatThrownBy(() -> OffHeap.allocator(0, tempDir.resolve("absent")).allocate(1))
        .isInstanceOf(MemoryLimitException.class)
        .hasMessageContainingAll("absent", "No such file", "Raise the budget");
  }

  @Test
  void printsNothingWithTheDocumentedFlags() throws Exception {
    assertThat(runProbe(OffHeap.jvmFlags())).isEqualTo("heap native mapped");
  }

  @Test
  void namesExactlyTheFlagsThatAreMissing() throws Exception {
    List<String> flags = OffHeap.jvmFlags();
    assertThat(runProbe(flags.subList(2, flags.size())))
        .startsWith("heap Native and mapped memory need JVM flags")
        .endsWith("Start Java with: " + flags.get(0) + " " + flags.get(1));
  }

  private String runProbe(List<String> flags) throws Exception {
    return ChildJvm.run(tempDir, flags, Probe.class, tempDir.toString());
  }

  /** Takes each kind of memory in turn, in a JVM of its own. */
  public static final class Probe {
    public static void main(String[] arguments) {
      Allocator allocator = OffHeap.allocatorWhenLarge(64 << 20, Path.of(arguments[0]));
      try (Memory small = allocator.allocate(10)) {
        System.out.print(allocator.kind() + " ");
        try (Memory large = allocator.allocate(7 << 20)) {
          System.out.print(allocator.kind() + " ");
          allocator.allocate(2 << 20).close();
          System.out.print(allocator.kind());
        }
      } catch (SkylineException refused) {
        System.out.print(refused.getMessage());
      }
    }
  }
}
