package io.skyline.offheap.internal.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.skyline.internal.sort.Words;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

/**
 * The hidden file beside an output in which it is written. Its writer holds a lock on it, and the
 * system drops that lock when the writer dies: a draft that is locked has a live writer, and any
 * other is a leftover.
 */
record Draft(Path path, FileChannel channel) {
  private static final Pattern NAME = Pattern.compile("\\.skyline-[0-9a-f]+-[0-9a-f]+\\.tmp");
  private static final int ATTEMPTS = 4;
  private static final long LONGEST_PAUSE_NANOS = 20_000_000;

  /**
   * A tag in the name of every draft of this process, the same for all class loaders. Such drafts
   * are never probed, since closing any handle of a file drops the process's lock on it.
   */
  private static final String PROCESS = processTag();

  /** The drafts that {@link #deleteOurs} deletes. */
  private static final Set<Path> OURS = ConcurrentHashMap.newKeySet();

  /** Starts the only draft of a target, whose folder is a real path, and clears leftovers there. */
  static synchronized Draft start(Path target) throws IOException {
    Path directory = Objects.requireNonNull(target.getParent());
    String prefix = TempFiles.PREFIX + hashOf(String.valueOf(target.getFileName())) + "-";
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Draft draft = create(TempFiles.newName(directory, prefix + PROCESS));
      if (draft.claim() && !draft.sweepFindsRival(directory, prefix)) {
        return draft;
      }
      draft.discard();
      // Two writers that start together see each other. The pause lets one of them win.
      LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(LONGEST_PAUSE_NANOS));
    }
    throw new IOException("Another writer is at work on it. Try again when it has finished");
  }

  /** The start time tells this process from a dead one with its id, as in a restarted container. */
  private static String processTag() {
    ProcessHandle process = ProcessHandle.current();
    return hashOf(process.pid() + " " + process.info().startInstant().map(Instant::toEpochMilli));
  }

  /** Returns 16 hexadecimal digits. Short names collide under {@link String#hashCode}. */
  private static String hashOf(String text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = Words.mix(hash + text.charAt(i));
    }
    return HexFormat.of().toHexDigits(hash);
  }

  /** The name is recorded first, so that Ctrl-C at no moment leaves the file behind. */
  private static Draft create(Path path) throws IOException {
    OURS.add(path);
    try {
      return new Draft(path, FileChannel.open(path, CREATE_NEW, READ, WRITE));
    } catch (IOException failure) {
      OURS.remove(path);
      throw failure;
    }
  }

  /** Closes the draft, and deletes it unless it has been renamed. */
  void discard() {
    try (channel) {
      Files.deleteIfExists(path);
    } catch (IOException ignored) {
      // It is a leftover now, which the next run clears.
    } finally {
      OURS.remove(path);
    }
  }

  /** Returns false if another process took the new file for a leftover before it was locked. */
  private boolean claim() {
    try {
      return channel.tryLock() != null && Files.exists(path);
    } catch (IOException noLocksOnThisFileSystem) {
      return true;
    }
  }

  private boolean sweepFindsRival(Path directory, String prefix) {
    boolean rival = false;
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(directory, Draft::isDraft)) {
      for (Path other : drafts) {
        String name = String.valueOf(other.getFileName());
        if (!other.equals(path) && (name.contains("-" + PROCESS) || isLiveElseDelete(other))) {
          rival |= name.startsWith(prefix);
        }
      }
    } catch (IOException | DirectoryIteratorException ignored) {
      // A folder may allow writing but not listing. The rename is atomic all the same.
    }
    return rival;
  }

  private static boolean isDraft(Path file) {
    return NAME.matcher(String.valueOf(file.getFileName())).matches()
        && Files.isRegularFile(file, NOFOLLOW_LINKS);
  }

  private static boolean isLiveElseDelete(Path draft) {
    try (FileChannel probe = FileChannel.open(draft, READ, NOFOLLOW_LINKS)) {
      if (probe.tryLock(0, Long.MAX_VALUE, true) == null) {
        return true;
      }
      Files.delete(draft);
      return false;
    } catch (OverlappingFileLockException probedByAnotherClassLoader) {
      return true;
    } catch (IOException goneOrNotOurs) {
      return false;
    }
  }

  static void deleteOurs() {
    for (Path path : OURS) {
      try {
        Files.deleteIfExists(path);
      } catch (IOException ignored) {
        // The next run clears it.
      }
    }
  }
}
