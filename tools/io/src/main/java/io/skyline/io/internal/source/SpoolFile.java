package io.skyline.io.internal.source;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * A temporary file without a name, so nothing can be left behind. What is appended is written by
 * the thread that reads it back, so the one that unpacks a stream does not also wait for the disk.
 * One thread at a time appends, and any may read.
 */
final class SpoolFile implements AutoCloseable {
  static final int STEP_BYTES = 1 << 16;
  private static final int MOST_UNWRITTEN_BYTES = 2 << 20;

  private final SourceContext context;
  private final FileChannel channel;
  private final Queue<ByteBuffer> unwritten = new ConcurrentLinkedQueue<>();
  private final Pool<ByteBuffer> buffers = new Pool<>();
  private long appended;
  private volatile long written;

  SpoolFile(SourceContext context) {
    this.context = context;
    try {
      channel = FileChannel.open(context.createTempFile(), READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw context.noRoom(e);
    }
  }

  /** Adds up to {@link #STEP_BYTES}. */
  void append(byte[] bytes, int at, int count) {
    ByteBuffer idle = buffers.take();
    ByteBuffer buffer = idle == null ? ByteBuffer.allocate(STEP_BYTES) : idle;
    unwritten.add(buffer.clear().put(bytes, at, count).flip());
    appended += count;
    upTo(appended - MOST_UNWRITTEN_BYTES);
  }

  /** Returns the file, once it has the bytes before an offset. */
  FileChannel upTo(long offset) {
    while (written < offset) {
      writeStep(offset);
    }
    return channel;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private synchronized void writeStep(long wanted) {
    if (written >= wanted) {
      return;
    }
    ByteBuffer step = unwritten.element();
    try {
      while (step.hasRemaining()) {
        channel.write(step, written + step.position());
      }
    } catch (IOException e) {
      throw context.noRoom(e);
    }
    written = written + step.limit();
    buffers.giveBack(unwritten.remove());
  }
}
