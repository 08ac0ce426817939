package io.skyline.io.internal.source;

import java.nio.charset.StandardCharsets;

/** Tells a NumPy {@code .npz} file from other ZIP archives, by the name of its first entry. */
final class NpyArchives {
  private static final int NAME_LENGTH_AT = 26;
  private static final int NAME_AT = 30;

  private NpyArchives() {}

  /** Throws if the first bytes of a file are those of an archive of arrays. */
  static void refuse(byte[] head, SourceContext context) {
    if (head.length < NAME_AT || !Signatures.startsWith(head, "PK\3\4")) {
      return;
    }
    int length = Math.min(Byte.toUnsignedInt(head[NAME_LENGTH_AT]), head.length - NAME_AT);
    if (new String(head, NAME_AT, length, StandardCharsets.ISO_8859_1).endsWith(".npy")) {
      throw context.error(
          "it is a NumPy .npz archive of arrays. Unzip it and read one .npy file, or save the"
              + " array with numpy.save.");
    }
  }
}
