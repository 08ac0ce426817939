package io.skyline.io.internal.archive;

import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.terminal.TerminalText;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;

/** Unpacks one file of a zip, and holds it to its size and checksum, which the library does not. */
final class ZipEntryStream extends CheckedInputStream {
  private static final int STORED = 0;
  private static final int DEFLATE = 8;
  private static final int DEFLATE64 = 9;
  private static final int BZIP2 = 12;
  private static final int ZSTANDARD = 93;
  private static final int XZ = 95;

  private final ZipArchive.Entry entry;
  private long unpacked;

  private ZipEntryStream(InputStream content, ZipArchive.Entry entry) {
    super(content, new CRC32());
    this.entry = entry;
  }

  /** Takes the archive from the entry's start on. */
  static InputStream open(InputStream rest, ZipArchive.Entry entry, SourceContext context)
      throws IOException {
    String name = TerminalText.quote(entry.name());
    if (entry.isEncrypted()) {
      throw context.error(
          "its file " + name + " is encrypted. Unpack it first, with its password.");
    }
    InputStream packed =
        new BufferedInputStream(
            BoundedInputStream.builder().setInputStream(rest).setMaxCount(entry.packedSize()).get(),
            Compression.BUFFER_BYTES);
    InputStream content =
        switch (entry.method()) {
          case STORED -> packed;
          case DEFLATE -> new Inflating(packed);
          case DEFLATE64 -> new Deflate64CompressorInputStream(packed);
          case BZIP2 -> Bzip2.open(packed);
          case ZSTANDARD -> Zstandard.open(packed, context);
          case XZ -> Xz.open(packed, context);
          default ->
              throw context.error(
                  "its file %s has zip method %d, which cannot be read. Unpack it first."
                      .formatted(name, entry.method()));
        };
    return new ZipEntryStream(content, entry);
  }

  @Override
  public int read(byte[] target, int at, int wanted) throws IOException {
    int count = super.read(target, at, wanted);
    unpacked += Math.max(0, count);
    boolean fits =
        count < 0
            ? unpacked == entry.size() && getChecksum().getValue() == entry.checksum()
            : unpacked <= entry.size();
    if (!fits) {
      throw new IOException("not the content that the directory describes");
    }
    return count;
  }

  private static final class Inflating extends InflaterInputStream {
    Inflating(InputStream packed) {
      super(packed, new Inflater(/* nowrap= */ true), Compression.BUFFER_BYTES);
    }

    @Override
    public void close() {
      inf.end();
    }
  }
}
