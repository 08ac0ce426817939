package io.skyline.io.internal.parquet.file;

/** Why a part of a Parquet file cannot be read. Whoever catches it adds the file and the column. */
public final class ParquetProblem extends RuntimeException {
  private static final long serialVersionUID = 1;

  private static final String DAMAGED = "is damaged: ";

  private ParquetProblem(String predicate) {
    super(predicate);
  }

  public static ParquetProblem damaged(String detail) {
    return new ParquetProblem(DAMAGED + detail + ". Copy or export the file again.");
  }

  /** Returns a problem that is worded to follow the name of the part, remedy included. */
  public static ParquetProblem unsupported(String predicate) {
    return new ParquetProblem(predicate);
  }

  public static ParquetProblem unsupportedEncoding(String name) {
    return unsupported(
        "has the encoding "
            + name
            + ", which is not supported. Export it again with default settings.");
  }

  public static ParquetProblem unsupportedCodec(String name) {
    return unsupported(
        "is compressed with "
            + name
            + ", which is not supported. Export it with Snappy, Zstandard or gzip.");
  }

  public static ParquetProblem pastHeap(String what, long bytes) {
    return new ParquetProblem(
        "has "
            + what
            + " of "
            + bytes
            + " bytes, too large for this Java heap. If the file is sound, raise -Xmx in JAVA_OPTS.");
  }

  boolean isDamage() {
    return String.valueOf(getMessage()).startsWith(DAMAGED);
  }

  public static void require(boolean isSound, String detail) {
    if (!isSound) {
      throw damaged(detail);
    }
  }
}
