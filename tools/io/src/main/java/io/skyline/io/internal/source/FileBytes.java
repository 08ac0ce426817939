package io.skyline.io.internal.source;

import io.skyline.ProgressListener;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A regular file. It is read and not mapped, so one that shrinks gives an error and not a crash.
 */
final class FileBytes extends InputBytes {
  private final Path file;
  private final long size;
  private @Nullable FileChannel channel;
  private boolean isClosed;

  FileBytes(Path file, SourceContext context) throws IOException {
    super(context);
    this.file = file;
    channel = FileChannel.open(file);
    size = channel.size();
  }

  @Override
  public long sizeUpTo(long most) {
    return Math.min(size, most);
  }

  @Override
  public void read(long offset, byte[] target, int at, int count) {
    try {
      read(channel(), offset, target, at, count);
    } catch (IOException e) {
      throw context.unreadable(e);
    }
  }

  @Override
  public void report(ProgressListener progress, String phase, long offset) {
    progress.update(phase, offset, size);
  }

  @Override
  long storedBytes() {
    return size;
  }

  @Override
  public Path asFile() {
    return file;
  }

  @Override
  public synchronized void release() {
    discard(channel);
    channel = null;
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    release();
  }

  private synchronized FileChannel channel() throws IOException {
    if (isClosed) {
      throw new IOException("it is closed");
    }
    if (channel == null) {
      if (Files.size(file) != size) {
        throw context.changed();
      }
      channel = FileChannel.open(file);
    }
    return channel;
  }
}
