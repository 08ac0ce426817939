package io.skyline.offheap.internal.memory;

import java.nio.channels.FileChannel;
import net.openhft.chronicle.core.Jvm;
import net.openhft.chronicle.core.OS;
import net.openhft.posix.MAdviseFlag;
import net.openhft.posix.PosixAPI;
import net.openhft.posix.PosixRuntimeException;

/** System calls that make things faster or tidier. Everything also works without them. */
final class Linux {
  static final long HUGE_PAGE_BYTES = 2L << 20;

  private static final int PROT_READ = 1;
  private static final int MAP_PRIVATE_FIXED_ANONYMOUS = 0x02 | 0x10 | 0x20;
  private static final boolean AVAILABLE = OS.isLinux() && reachesTheSystem();

  private Linux() {}

  /** Without its native code the library has a stand-in, whose fallocate only claims success. */
  private static boolean reachesTheSystem() {
    try {
      return PosixAPI.posix().getpid() > 0;
    } catch (PosixRuntimeException | LinkageError standIn) {
      return false;
    }
  }

  /** Asks for huge pages: one fault and one TLB entry then serve 512 ordinary pages. */
  static void adviseHugePages(long address, long bytes) {
    if (AVAILABLE && bytes >= HUGE_PAGE_BYTES) {
      PosixAPI.posix().madvise(address, bytes & -HUGE_PAGE_BYTES, MAdviseFlag.MADV_HUGEPAGE);
    }
  }

  /** Takes the pages of a shared file mapping out of the process. Their content is kept. */
  static void dropSharedPages(long address, long bytes) {
    if (AVAILABLE) {
      PosixAPI.posix().madvise(address, bytes, MAdviseFlag.MADV_DONTNEED);
    }
  }

  /** Reserves a file's disk space without writing it, and returns whether that worked. */
  static boolean reserve(FileChannel channel, long bytes) {
    if (!AVAILABLE) {
      return false;
    }
    Integer descriptor = Jvm.getValue(channel, "fd/fd");
    return descriptor != null && PosixAPI.posix().fallocate(descriptor, 0, 0, bytes) == 0;
  }

  /** Lets go of a mapped file, but leaves its addresses readable, as zeros. */
  static void replaceWithZeros(long address, long bytes) {
    if (AVAILABLE) {
      PosixAPI.posix().mmap(address, bytes, PROT_READ, MAP_PRIVATE_FIXED_ANONYMOUS, -1, 0);
    }
  }
}
