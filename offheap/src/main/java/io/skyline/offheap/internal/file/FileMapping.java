package io.skyline.offheap.internal.file;

import java.lang.invoke.VarHandle;

/**
 * A whole file, mapped read-only, that stays safe to read even if it is truncated or closed.
 * Offsets are in bytes.
 *
 * <p>Readers take no lock. They read first and ask {@link #isIntact} afterwards, which compares a
 * <em>guard word</em> at the end of the file with its known value: a truncation loses that word
 * before any other. A read of a lost page also makes the JVM throw an {@link InternalError}, which
 * the reader must catch.
 *
 * <p>A subclass supplies the way to the bytes. {@link BufferMapping} works in any JVM. Datasets use
 * raw addresses, which need the JVM flags, so that closing one releases its file at once.
 *
 * <p>Thread-safe.
 */
public abstract class FileMapping implements AutoCloseable {
  private final long guardOffset;
  private final long guardWord;
  private volatile boolean closed;

  protected FileMapping(long guardOffset, long guardWord) {
    this.guardOffset = guardOffset;
    this.guardWord = guardWord;
  }

  /** Returns the little-endian word at an offset. */
  public abstract long word(long offset);

  /** Lets go of the file, in a way that cannot crash a thread that is still reading. */
  protected abstract void release();

  /** Returns whether what this thread has read so far really came from the file. */
  public final boolean isIntact() {
    VarHandle.loadLoadFence();
    boolean isIntact = word(guardOffset) == guardWord && !closed;
    if (guardWord == 0) {
      // A lost word can read as zero too, so only the fault shows the loss.
      raisePendingFault();
    }
    return isIntact;
  }

  /**
   * Throws the {@link InternalError} of a faulted read, if this thread has one pending. Java 17
   * holds it back until the thread next returns from the VM, which could be in unrelated code.
   */
  public static void raisePendingFault() {
    // Any entry into the VM would do. Even compiled code enters it to make an empty nested array.
    byte[][] unused = new byte[0][0];
  }

  public final boolean isClosed() {
    return closed;
  }

  @Override
  public final synchronized void close() {
    if (!closed) {
      closed = true;
      release();
    }
  }
}
