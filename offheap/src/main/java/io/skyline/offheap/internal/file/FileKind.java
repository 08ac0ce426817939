package io.skyline.offheap.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** The two kinds of block file. As in PNG, the magic does not survive being treated as text. */
public enum FileKind {
  DATASET("a Skyline dataset", "\u0089SKY\r\n\u001a\n"),
  INDEX("a Skyline index file", "\u0089SKX\r\n\u001a\n");

  private final String noun;
  private final long magic;

  FileKind(String noun, String magic) {
    this.noun = noun;
    this.magic =
        ByteBuffer.wrap(magic.getBytes(ISO_8859_1)).order(ByteOrder.LITTLE_ENDIAN).getLong();
  }

  public String noun() {
    return noun;
  }

  public long magic() {
    return magic;
  }

  /** Returns whether a path leads to a regular file that starts like one of this kind. */
  public boolean marks(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream stream = Files.newInputStream(path)) {
      byte[] start = stream.readNBytes(Long.BYTES);
      return begins(start, start.length);
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Returns whether the first {@code length} bytes of a file, one at least, fit the magic. */
  public boolean begins(byte[] start, int length) {
    for (int i = 0; i < Math.min(length, Long.BYTES); i++) {
      if (start[i] != (byte) (magic >>> (i * Byte.SIZE))) {
        return false;
      }
    }
    return length > 0;
  }
}
