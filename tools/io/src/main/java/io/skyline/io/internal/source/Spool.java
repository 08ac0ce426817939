package io.skyline.io.internal.source;

import io.skyline.ProgressListener;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a stream, made only as far as it has been asked for, so that a fault near the start is
 * found before the rest is copied. The first bytes are on the heap, and the others in a {@link
 * SpoolFile}.
 */
class Spool extends InputBytes {
  private static final int STEP_BYTES = SpoolFile.STEP_BYTES;

  private @Nullable InputStream stream;
  private byte[] step = new byte[0];
  private @Nullable RuntimeException failure;

  // Written before the size that covers them, so readers need no lock and never wait for a pipe.
  private volatile byte[] heap = new byte[0];
  private volatile @Nullable SpoolFile file;
  private volatile long copied;
  private volatile boolean hasEnded;
  private volatile boolean isClosed;

  Spool(@Nullable InputStream stream, SourceContext context) {
    super(context);
    this.stream = stream;
  }

  @Override
  public final long sizeUpTo(long most) {
    while (copied < most && !hasEnded) {
      copyStep(most);
    }
    return Math.min(copied, most);
  }

  @Override
  public final void read(long offset, byte[] target, int at, int count) {
    if (sizeUpTo(offset + count) < offset + count) {
      throw context.changed();
    }
    int heapBytes = context.tuning().mostSpoolHeapBytes;
    int onHeap = (int) Math.max(0, Math.min(count, heapBytes - offset));
    if (onHeap > 0) {
      System.arraycopy(heap, (int) offset, target, at, onHeap);
    }
    try {
      if (onHeap < count) {
        read(
            Objects.requireNonNull(file).upTo(offset + count - heapBytes),
            offset + onHeap - heapBytes,
            target,
            at + onHeap,
            count - onHeap);
      }
    } catch (IOException e) {
      throw context.unreadable(e);
    }
  }

  @Override
  public void report(ProgressListener progress, String phase, long offset) {
    progress.update(phase, offset, hasEnded ? copied : 0);
  }

  /** A stream cannot be had again. */
  @Override
  public void release() {}

  @Override
  public void close() {
    isClosed = true;
    discard(file);
  }

  @Override
  long storedBytes() {
    return copied;
  }

  /** Returns the stream from its start, if it was not given. */
  InputStream start() throws IOException {
    throw new IOException("it is closed");
  }

  final long copied() {
    return copied;
  }

  final boolean hasEnded() {
    return hasEnded;
  }

  /** Forgets the copy, so that the next read starts again. */
  final synchronized void forget() {
    discard(stream);
    discard(file);
    stream = null;
    file = null;
    heap = new byte[0];
    step = new byte[0];
    copied = 0;
    hasEnded = false;
  }

  /** A failure is kept, since a stream that goes on after one has lost bytes. */
  private synchronized void copyStep(long wanted) {
    if (copied >= wanted || hasEnded) {
      return;
    }
    if (failure == null) {
      try {
        copyNext();
      } catch (IOException e) {
        failure = context.unreadable(e);
      } catch (RuntimeException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  private void copyNext() throws IOException {
    if (stream == null) {
      stream = start();
    }
    if (step.length == 0) {
      step = new byte[STEP_BYTES];
    }
    int count = stream.readNBytes(step, 0, STEP_BYTES);
    if (isClosed) {
      throw new IOException("it is closed");
    }
    int heapBytes = context.tuning().mostSpoolHeapBytes;
    int onHeap = (int) Math.max(0, Math.min(count, heapBytes - copied));
    if (onHeap > 0) {
      if (heap.length < copied + onHeap) {
        heap = Arrays.copyOf(heap, (int) Math.min(heapBytes, 2 * copied + onHeap));
      }
      System.arraycopy(step, 0, heap, (int) copied, onHeap);
    }
    if (onHeap < count) {
      SpoolFile rest = file == null ? new SpoolFile(context) : file;
      file = rest;
      rest.append(step, onHeap, count - onHeap);
    }
    long size = copied + count;
    copied = size;
    hasEnded = count < STEP_BYTES;
  }
}
