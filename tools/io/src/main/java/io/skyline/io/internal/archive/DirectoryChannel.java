package io.skyline.io.internal.archive;

import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.SourceContext;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** Lets the library read a zip's directory. It keeps all that it reads, so that has a limit. */
final class DirectoryChannel implements SeekableByteChannel {
  private final InputBytes bytes;
  private final SourceContext context;
  private long position;
  private long handedOut;

  DirectoryChannel(InputBytes bytes, SourceContext context) {
    this.bytes = bytes;
    this.context = context;
  }

  @Override
  public int read(ByteBuffer target) {
    ByteBuffer slice = bytes.slice(position, target.remaining());
    int count = slice.remaining();
    handedOut += count;
    if (handedOut > Limits.ZIP_DIRECTORY_BYTES) {
      throw context.error(
          "its list of files is over the limit of %d MiB. Unpack it, and name the folder."
              .formatted(Limits.ZIP_DIRECTORY_BYTES >> 20));
    }
    position += count;
    target.put(slice);
    return count == 0 && target.hasRemaining() ? -1 : count;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public SeekableByteChannel position(long offset) {
    if (offset < 0) {
      throw new IllegalArgumentException("before the start");
    }
    position = offset;
    return this;
  }

  @Override
  public long size() {
    return bytes.size();
  }

  @Override
  public int write(ByteBuffer source) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long size) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public void close() {}
}
