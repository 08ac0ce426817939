package io.skyline.io.internal.parquet.file;

/** Why a part of a Parquet file cannot be read. Whoever catches it adds the file and the column. */
public final class ParquetProblem extends RuntimeException {
  private static final long serialVersionUID = 1;

  private ParquetProblem(String predicate) {
    super(predicate);
  }

  public static ParquetProblem damaged(String detail) {
    return new ParquetProblem("is damaged: " + detail + ". Copy or export the file again.");
  }

  /** Returns a problem that is worded to follow the name of the part, remedy included. */
  public static ParquetProblem unsupported(String predicate) {
    return new ParquetProblem(predicate);
  }

  public static ParquetProblem pastHeap(String what, long bytes) {
    return new ParquetProblem(
        "has "
            + what
            + " of "
            + bytes
            + " bytes, too large for this Java heap. If the file is sound, raise -Xmx in JAVA_OPTS.");
  }

  public static void require(boolean isSound, String detail) {
    if (!isSound) {
      throw damaged(detail);
    }
  }
}
