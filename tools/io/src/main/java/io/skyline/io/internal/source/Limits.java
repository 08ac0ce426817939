package io.skyline.io.internal.source;

/** The limits on input. They keep the heap that reading needs small, whatever the file. */
public final class Limits {
  /** Above the 16,384 of a spreadsheet. */
  public static final int COLUMNS = 20_000;

  /** The bytes of one row, and so of one field. */
  public static final int ROW_BYTES = 8 << 20;

  /** The sets of one file. Where each starts is kept, in 8 bytes. */
  public static final int SETS = 1 << 22;

  /** The columns of a JSON document that has one after another. Each needs a parser of 30 KB. */
  public static final int JSON_PARALLEL_COLUMNS = 2000;

  public static final int JSON_DEPTH = 100;

  /** The characters of a JSON key, with the keys of the objects around it. */
  public static final int JSON_NAME_LENGTH = 1000;

  /** Compressions and archives inside one another. A zip of a {@code .csv.gz} has two. */
  public static final int LAYERS = 3;

  /** Any input may unpack to this much, since a few million equal rows pack into almost nothing. */
  public static final int FREE_EXPANSION_BYTES = 256 << 20;

  /** What each stored byte may add to that. One layer of gzip reaches 1,032 at most. */
  public static final int EXPANSION = 1100;

  /** A run of unpacked text without a value. It is above {@link #ROW_BYTES}, which is met first. */
  public static final int BLANK_BYTES = 16 << 20;

  /** The history that a decoder keeps: twice that of xz -9, and that of zstd --ultra -22. */
  public static final int WINDOW_BYTES = 128 << 20;

  /** The list of a zip's entries, which is held on the heap. */
  public static final int ZIP_DIRECTORY_BYTES = 4 << 20;

  private Limits() {}
}
