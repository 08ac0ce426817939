package io.skyline.internal.runtime;

import io.skyline.Memory;

/** Working memory that is reused from query to query, and replaced when it is too small. */
public final class Buffer {
  private static final Memory EMPTY = HeapMemory.ALLOCATOR.allocate(0);
  private static final int COPY_WORDS = 2048;
  private static final long[] ZEROS = new long[COPY_WORDS];

  /** Small buffers get spare room, so that inputs of varying size soon stop allocating. */
  private static final long MOST_SPARE_WORDS = 1 << 16;

  private final Workspace workspace;
  private Memory memory = EMPTY;

  Buffer(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Returns the memory, which is borrowed until the next call that may grow it. */
  public Memory memory() {
    return memory;
  }

  /** Returns at least this many words, of undefined content. */
  public Memory reserve(long words) {
    if (words > memory.words()) {
      release();
      memory = workspace.allocate(words, words + Math.min(words, MOST_SPARE_WORDS));
    }
    return memory;
  }

  /** Returns at least this many words, all zero. */
  public Memory reserveZeroed(long words) {
    reserve(words);
    for (long at = 0; at < words; at += COPY_WORDS) {
      memory.write(at, ZEROS, 0, (int) Math.min(COPY_WORDS, words - at));
    }
    return memory;
  }

  /** Returns at least this many words, keeping the content. */
  public Memory extend(long words) {
    if (words > memory.words()) {
      moveTo(workspace.allocate(Math.max(words, memory.words() * 5 / 4), 2 * words));
    }
    return memory;
  }

  /** Works as {@link #extend} does, with no spare room. */
  public void extendExactly(long words) {
    if (words > memory.words()) {
      moveTo(workspace.allocate(words, words));
    }
  }

  /** If the copy fails, the content stays where it was. */
  private void moveTo(Memory larger) {
    Memory unused = larger;
    try {
      copy(memory, larger, new long[(int) Math.min(COPY_WORDS, memory.words())]);
      unused = memory;
      memory = larger;
    } finally {
      if (unused.words() > 0) {
        workspace.free(unused);
      }
    }
  }

  private static void copy(Memory from, Memory to, long[] chunk) {
    for (long at = 0; at < from.words(); at += chunk.length) {
      int count = (int) Math.min(chunk.length, from.words() - at);
      from.read(at, chunk, 0, count);
      to.write(at, chunk, 0, count);
    }
  }

  void release() {
    if (memory.words() > 0) {
      Memory old = memory;
      memory = EMPTY;
      workspace.free(old);
    }
  }
}
