package io.skyline.offheap.internal.memory;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import net.openhft.chronicle.bytes.BytesStore;
import net.openhft.chronicle.core.OS;
import org.agrona.BitUtil;

/** Addresses obtained from Chronicle, with the action that gives them back. Run it only once. */
record Region(long address, Runnable release) {
  /**
   * Allocates native memory, aligned to a cache line, or to a huge page if it can fill one. Pages
   * are not touched, so the threads that first write them share the cost of the faults.
   */
  static Region allocate(long bytes) {
    long alignment =
        bytes >= Linux.HUGE_PAGE_BYTES ? Linux.HUGE_PAGE_BYTES : BitUtil.CACHE_LINE_LENGTH;
    BytesStore<?, Void> store = BytesStore.lazyNativeBytesStoreWithFixedCapacity(bytes + alignment);
    long address = BitUtil.align(store.addressForWrite(0), alignment);
    Linux.adviseHugePages(address, bytes);
    return new Region(address, store::releaseLast);
  }

  /** Maps the start of a file in one piece. The mapping outlives the channel. */
  static Region map(FileChannel channel, FileChannel.MapMode mode, long bytes) throws IOException {
    long address = OS.map(channel, mode, 0, bytes);
    return new Region(address, () -> unmap(address, bytes));
  }

  private static void unmap(long address, long bytes) {
    try {
      OS.unmap(address, bytes);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
