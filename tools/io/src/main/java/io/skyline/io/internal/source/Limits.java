package io.skyline.io.internal.source;

/** The limits on input. They keep the heap that reading needs small, whatever the file. */
public final class Limits {
  /** Above the 16,384 of a spreadsheet. */
  public static final int COLUMNS = 20_000;

  /** The bytes of one row, and so of one field. */
  public static final int ROW_BYTES = 8 << 20;

  public static final int JSON_DEPTH = 100;

  /** The characters of a JSON key, with the keys of the objects around it. */
  public static final int JSON_NAME_LENGTH = 1000;

  private Limits() {}
}
