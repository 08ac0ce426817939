package io.skyline.io.internal.archive;

import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A zip archive. It holds no file handle of its own, so it need not be closed. */
public final class ZipArchive {
  static final String KIND = "zip";

  /**
   * One file of an archive.
   *
   * @param name its path, with forward slashes
   * @param method the number of its compression
   * @param isEncrypted whether it needs a password
   * @param start the offset of its packed bytes
   * @param packedSize their number
   * @param size the number of bytes that they unpack to
   * @param checksum the CRC-32 of those
   */
  public record Entry(
      String name,
      int method,
      boolean isEncrypted,
      long start,
      long packedSize,
      long size,
      long checksum) {}

  private final InputBytes bytes;
  private final List<Entry> entries;
  private final SourceContext context;

  private ZipArchive(InputBytes bytes, SourceContext context) {
    this.bytes = bytes;
    this.context = context;
    entries = ZipDirectory.read(bytes, context);
  }

  /** Reads the directory, which is at the end, so a stream is copied whole. */
  public static ZipArchive open(InputBytes bytes, SourceContext context) {
    return new ZipArchive(bytes, context);
  }

  /** Returns the files that are neither empty nor hidden, in the order of the directory. */
  public List<Entry> visibleFiles() {
    return entries.stream().filter(entry -> entry.size > 0 && !isHidden(entry.name)).toList();
  }

  /** Returns the file of a name, in any letter case, or null. Two such files are an error. */
  public @Nullable Entry find(String name) {
    Entry found = null;
    for (Entry entry : entries) {
      if (entry.name.equalsIgnoreCase(name)) {
        if (found != null) {
          throw context.damaged(KIND);
        }
        found = entry;
      }
    }
    return found;
  }

  /** Returns the content of a file, which is unpacked as it is asked for. */
  public InputBytes content(Entry entry) {
    return bytes.unpacked(entry.start, KIND, decoding(entry));
  }

  /** Returns the content of a file for one reading. Its checksum is tested at its end. */
  public InputStream stream(Entry entry) {
    return bytes.unpacking(entry.start, KIND, decoding(entry));
  }

  /** Returns the bytes of the archive itself. */
  public InputBytes bytes() {
    return bytes;
  }

  private InputBytes.Decoding decoding(Entry entry) {
    return packed -> ZipEntryStream.open(packed, entry, context);
  }

  private static boolean isHidden(String path) {
    for (String step : path.split("/", -1)) {
      if ((step.startsWith(".") && !step.equals(".") && !step.equals(".."))
          || step.startsWith("~$")
          || List.of("__MACOSX", "Thumbs.db", "desktop.ini").contains(step)) {
        return true;
      }
    }
    return false;
  }
}
