package io.skyline.offheap.internal.file;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Scratch files that even a killed process does not leave behind. */
public final class TempFiles {
  static final String PREFIX = ".skyline-";
  static final String SUFFIX = ".tmp";

  private TempFiles() {}

  /** Opens a private, empty file. Unix unlinks it at once; Windows does when its last use ends. */
  public static FileChannel open(Path directory) throws IOException {
    Path path = newName(directory, PREFIX + "0-");
    var options = Set.of(CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
    if (!directory.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return FileChannel.open(path, options);
    }
    var ownerOnly = PosixFilePermissions.fromString("rw-------");
    return FileChannel.open(path, options, PosixFilePermissions.asFileAttribute(ownerOnly));
  }

  /** Writes all that remains of the buffer at a position. */
  public static void writeFully(FileChannel channel, ByteBuffer bytes, long position)
      throws IOException {
    for (long at = position; bytes.hasRemaining(); ) {
      at += channel.write(bytes, at);
    }
  }

  static Path newName(Path directory, String prefix) {
    long unique = ThreadLocalRandom.current().nextLong() ^ ProcessHandle.current().pid();
    return directory.resolve(prefix + Long.toHexString(unique) + SUFFIX);
  }
}
