package io.skyline.io.internal.archive;

import io.skyline.SkylineException;
import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Lists the files of a zip archive. */
final class ZipDirectory {
  private static final int END_MAGIC = 0x06054B50;
  private static final int END_BYTES = 22;
  private static final int ENTRY_COUNT_AT = 10;
  private static final int LARGEST_SHORT = 0xFFFF;

  private ZipDirectory() {}

  static List<ZipArchive.Entry> read(InputBytes bytes, SourceContext context) {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new DirectoryChannel(bytes, context)).get()) {
      if (zip.getFirstLocalFileHeaderOffset() > 0) {
        throw context.error("it is several zip archives joined end to end. Name each on its own.");
      }
      List<ZipArchiveEntry> listed = Collections.list(zip.getEntries());
      requireCount(listed.size(), bytes);
      List<ZipArchive.Entry> files = new ArrayList<>();
      for (ZipArchiveEntry entry : listed) {
        if (!entry.isDirectory() && !entry.isUnixSymlink()) {
          files.add(describe(entry));
        }
      }
      return files;
    } catch (SkylineException ours) {
      throw ours;
    } catch (IOException | RuntimeException e) {
      throw e.getCause() instanceof SkylineException ours ? ours : context.damaged(ZipArchive.KIND);
    }
  }

  private static ZipArchive.Entry describe(ZipArchiveEntry entry) throws IOException {
    if (entry.getSize() == 0
        && entry.getCrc() != 0
        && !entry.getGeneralPurposeBit().usesEncryption()) {
      throw new IOException("an empty file with a checksum");
    }
    return new ZipArchive.Entry(
        entry.getName().replace('\\', '/'),
        entry.getMethod(),
        entry.getGeneralPurposeBit().usesEncryption(),
        entry.getDataOffset(),
        entry.getCompressedSize(),
        entry.getSize(),
        entry.getCrc());
  }

  /** The library takes a damaged entry for the end of the directory, which would hide a table. */
  private static void requireCount(int listed, InputBytes bytes) throws IOException {
    // Only a comment follows the record that ends the directory.
    int reach = END_BYTES + LARGEST_SHORT;
    ByteBuffer tail = bytes.slice(Math.max(0, bytes.size() - reach), reach);
    int end = tail.limit() - END_BYTES;
    while (tail.getInt(end) != END_MAGIC) {
      end--;
    }
    int stated = Short.toUnsignedInt(tail.getShort(end + ENTRY_COUNT_AT));
    if (stated != LARGEST_SHORT && stated != (listed & LARGEST_SHORT)) {
      throw new IOException("entries are missing");
    }
  }
}
