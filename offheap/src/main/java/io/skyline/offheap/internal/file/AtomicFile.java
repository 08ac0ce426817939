package io.skyline.offheap.internal.file;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.skyline.SkylineException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An output that appears whole, by a rename after a sync, or not at all.
 *
 * <pre>{@code
 * try (AtomicFile file = AtomicFile.create(path)) {
 *   write(file.stream());
 *   file.commit();
 * }
 * }</pre>
 *
 * <p>A link is followed, and a replaced file keeps its permissions. A device or a pipe is written
 * directly. Failures are {@link SkylineException}s that name the output. Not thread-safe.
 */
public final class AtomicFile implements AutoCloseable {
  private static final int MOST_LINKS = 40;

  private final Path name;
  private final Path target;
  private final FileChannel channel;
  private final @Nullable Draft draft;

  private AtomicFile(Path name, Path target, FileChannel channel, @Nullable Draft draft) {
    this.name = name;
    this.target = target;
    this.channel = channel;
    this.draft = draft;
  }

  /**
   * Deletes this JVM's unfinished outputs, for a command that is exiting. The library never does so
   * itself, because an application may still commit one while it shuts down.
   */
  public static void discardAll() {
    Draft.deleteOurs();
  }

  /** Starts an output, unless another writer has. It clears what killed runs left in the folder. */
  public static AtomicFile create(Path path) {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        return new AtomicFile(path, path, FileChannel.open(path, WRITE), null);
      }
      Path target = followLinks(path);
      if (Files.exists(target) && !Files.isWritable(target)) {
        throw new AccessDeniedException(path.toString());
      }
      Draft draft = Draft.start(target);
      copyPermissions(target, draft.path());
      return new AtomicFile(path, target, draft.channel(), draft);
    } catch (IOException failure) {
      throw new SkylineException(describe(path, failure), failure);
    }
  }

  /** Returns whether two paths lead to one existing file, so that writing one loses the other. */
  public static boolean isSameFile(Path input, Path output) {
    try {
      return Files.isRegularFile(output) && Files.isSameFile(input, output);
    } catch (IOException absent) {
      return false;
    }
  }

  /** Returns the channel to write to. Leave closing it to this file. */
  public FileChannel channel() {
    return channel;
  }

  /** Returns the folder that receives the output. */
  public Path directory() {
    return Objects.requireNonNull(target.toAbsolutePath().getParent());
  }

  /** Returns an unbuffered stream whose failures name the output. Closing it does nothing. */
  public OutputStream stream() {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int from, int count) throws IOException {
        try {
          for (ByteBuffer rest = ByteBuffer.wrap(bytes, from, count); rest.hasRemaining(); ) {
            channel.write(rest);
          }
        } catch (IOException failure) {
          throw new IOException(describe(name, failure), failure);
        }
      }
    };
  }

  /** Returns the error to report for a failed write to the {@link #channel}. */
  public SkylineException failure(IOException cause) {
    return new SkylineException(describe(name, cause), cause);
  }

  /** Syncs what was written and puts it in place. Flush any buffer first. */
  public void commit() {
    if (draft != null) {
      try {
        channel.force(true);
        Files.move(draft.path(), target, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException cause) {
        throw failure(cause);
      }
      syncDirectory();
    }
  }

  /** Releases the file. Without a commit, whatever was at the path before is untouched. */
  @Override
  public void close() {
    if (draft != null) {
      draft.discard();
      return;
    }
    try {
      channel.close();
    } catch (IOException cause) {
      throw failure(cause);
    }
  }

  private void syncDirectory() {
    try (FileChannel folder = FileChannel.open(directory(), READ)) {
      folder.force(true);
    } catch (IOException ignored) {
      // Not every system can sync a folder.
    }
  }

  /** Unlike {@link Path#toRealPath}, this also follows a link to a file that is yet to be. */
  private static Path followLinks(Path path) throws IOException {
    Path file = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("Too many levels of symbolic links");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return Objects.requireNonNull(file.getParent()).toRealPath().resolve(file.getFileName());
  }

  private static void copyPermissions(Path from, Path to) {
    try {
      Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
    } catch (IOException | UnsupportedOperationException ignored) {
      // A new file, or a file system without permissions: the defaults apply.
    }
  }

  private static String describe(Path path, IOException failure) {
    return "Cannot write " + path + ": " + FileErrors.reason(failure) + ".";
  }
}
