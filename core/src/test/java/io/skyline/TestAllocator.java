package io.skyline;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Stands for native memory: its words start as garbage, count against a budget, and need closing.
 */
final class TestAllocator implements Allocator {
  final AtomicLong heldWords = new AtomicLong();
  long budgetWords = Long.MAX_VALUE;

  @Override
  public Memory allocate(long words) {
    if (heldWords.get() + words > budgetWords) {
      throw new MemoryLimitException("The test's budget is spent.");
    }
    Memory memory = Allocator.heap().allocate(words);
    for (long index = 0; index < words; index++) {
      memory.set(index, ~index * 0x9E37_79B9_7F4A_7C15L);
    }
    heldWords.addAndGet(words);
    return new Counted(memory, heldWords);
  }

  @Override
  public String kind() {
    return "test";
  }

  private record Counted(Memory memory, AtomicLong heldWords) implements Memory {
    @Override
    public long words() {
      return memory.words();
    }

    @Override
    public long get(long index) {
      return memory.get(index);
    }

    @Override
    public void set(long index, long value) {
      memory.set(index, value);
    }

    @Override
    public void read(long index, long[] target, int at, int count) {
      memory.read(index, target, at, count);
    }

    @Override
    public void write(long index, long[] source, int at, int count) {
      memory.write(index, source, at, count);
    }

    @Override
    public void close() {
      memory.close();
      heldWords.addAndGet(-memory.words());
    }
  }
}
