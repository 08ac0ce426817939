package io.skyline.internal.runtime;

import io.skyline.Allocator;
import io.skyline.Memory;
import io.skyline.MemoryLimitException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Owns all the working memory of one engine or front, and holds it to its limit. What is left when
 * it is collected goes back to the allocator, so its user must stay reachable while it works. Not
 * thread-safe.
 */
public final class Workspace {
  private final Allocator allocator;
  private final long limitWords;
  private final List<Buffer> buffers = new ArrayList<>();
  private @Nullable Unclosed unclosed;
  private long heldWords;
  private long peakWords;

  public Workspace(Allocator allocator, long limitBytes) {
    this.allocator = allocator;
    this.limitWords = limitBytes / Long.BYTES;
  }

  /** Returns an empty buffer that lives as long as this workspace. */
  public Buffer newBuffer() {
    Buffer buffer = new Buffer(this);
    buffers.add(buffer);
    return buffer;
  }

  public boolean holdsMemory() {
    return heldWords > 0;
  }

  /**
   * Returns whether words that only save time would leave most of the limit to those that are
   * needed.
   */
  public boolean hasAmpleRoom(long words) {
    return words <= limitWords / 8;
  }

  public long peakBytes() {
    return peakWords * Long.BYTES;
  }

  /** Empties every buffer. They can grow again afterwards. */
  public void release() {
    for (Buffer buffer : buffers) {
      buffer.release();
    }
  }

  /** Allocates {@code wanted} words if the limit allows, or else {@code needed}. */
  Memory allocate(long needed, long wanted) {
    long room = limitWords - heldWords;
    if (needed > room) {
      throw new MemoryLimitException(
          "The query needs at least %d bytes of working memory, and the limit is %d."
              .formatted((heldWords + needed) * Long.BYTES, limitWords * Long.BYTES));
    }
    Memory memory = allocator.allocate(wanted - needed <= (room - needed) / 8 ? wanted : needed);
    if (!(memory instanceof HeapMemory)) {
      unclosed = unclosed == null ? Unclosed.closedAfter(this) : unclosed;
      unclosed.add(memory);
    }
    heldWords += memory.words();
    peakWords = Math.max(peakWords, heldWords);
    return memory;
  }

  void free(Memory memory) {
    heldWords -= memory.words();
    if (unclosed != null) {
      unclosed.remove(memory);
    }
    memory.close();
  }
}
