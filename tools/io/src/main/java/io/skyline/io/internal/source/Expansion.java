package io.skyline.io.internal.source;

/** Counts what is unpacked, and refuses what only a file made to exhaust its reader would hold. */
final class Expansion {
  /** Beside white space, these make up lines that are not rows: delimiters and comment signs. */
  private static final String FILLERS = ",;|#/";

  private final InputBytes packed;
  private volatile boolean isText;
  private long unpacked;
  private long blankRun;

  Expansion(InputBytes packed) {
    this.packed = packed;
  }

  /** An array may well hold millions of zeros, so only text is refused for being blank. */
  void expectText() {
    isText = true;
  }

  void add(byte[] bytes, int from, int count) {
    unpacked += count;
    // Every layer is measured against the outermost, so that nesting does not multiply the limit.
    if (unpacked > Limits.FREE_EXPANSION_BYTES + Limits.EXPANSION * packed.storedBytes()) {
      throw packed.context.error(
          ("it unpacks to more than the limit of %d MiB plus %d times its size. If you trust it,"
                  + " unpack it first.")
              .formatted(Limits.FREE_EXPANSION_BYTES >> 20, Limits.EXPANSION));
    }
    int blanks = blanksAtEnd(bytes, from, count);
    blankRun = blanks == count ? blankRun + count : blanks;
    if (isText && blankRun > Limits.BLANK_BYTES) {
      throw packed.context.error(
          ("it unpacks to more than the limit of %d MiB of blank text in one run. If you trust it,"
                  + " unpack it first.")
              .formatted(Limits.BLANK_BYTES >> 20));
    }
  }

  private static int blanksAtEnd(byte[] bytes, int from, int count) {
    int end = from + count;
    while (end > from && isBlank(Byte.toUnsignedInt(bytes[end - 1]))) {
      end--;
    }
    return from + count - end;
  }

  private static boolean isBlank(int value) {
    return value <= ' ' || FILLERS.indexOf(value) >= 0;
  }
}
