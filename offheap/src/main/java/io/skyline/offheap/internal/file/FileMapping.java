package io.skyline.offheap.internal.file;

import java.lang.invoke.VarHandle;

/**
 * A whole file, mapped read-only, that stays safe to read even if it is truncated or closed.
 * Offsets are in bytes.
 *
 * <p>Readers take no lock. They read first and ask {@link #isIntact} afterwards, in a block that
 * catches {@link InternalError}. Two things can have gone wrong:
 *
 * <ul>
 *   <li>A read met a lost page. The JVM then skips it, leaves garbage, and owes the thread that
 *       error. No look at another page can rule this out, since the system takes pages away one by
 *       one. So a subclass {@linkplain #raisePendingFault raises} it after each read that may have
 *       faulted.
 *   <li>A read got zeros, after a close or from the page in which the file was cut, or got the
 *       bytes of a new file. Then a <em>guard word</em> at the end of the file has lost its known
 *       value.
 * </ul>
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
  protected abstract long word(long offset);

  /** Lets go of the file, in a way that cannot crash a thread that is still reading. */
  protected abstract void release();

  /** Returns whether what this thread has read so far really came from the file. */
  public final boolean isIntact() {
    VarHandle.loadLoadFence();
    return word(guardOffset) == guardWord && !closed;
  }

  /**
   * Throws the {@link InternalError} of a faulted read, if this thread has one pending. Java 17
   * holds it back until the thread next returns from the VM, which could be in unrelated code. This
   * takes about 50 ns, and allocates.
   */
  protected static void raisePendingFault() {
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
