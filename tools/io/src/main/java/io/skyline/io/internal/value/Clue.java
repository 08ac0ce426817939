package io.skyline.io.internal.value;

/** What the spelling of a cell shows, as bits of an {@code int}. An empty cell shows nothing. */
public final class Clue {
  /** Not a value of any kind. */
  public static final int WORD = 1;

  public static final int NUMBER = 1 << 1;
  public static final int BOOLEAN = 1 << 2;
  public static final int DATE = 1 << 3;

  /** A spelling of a missing value, such as {@code NA}. */
  public static final int MARKER = 1 << 4;

  /** A number that needs a double, whatever the decimal mark is. */
  public static final int FRACTION = 1 << 5;

  /** A number of digits alone. */
  public static final int PLAIN_INTEGER = 1 << 6;

  /** Readable only with a decimal point: {@code 1.5}, {@code 1,234,567}. */
  static final int POINT = 1 << 7;

  /** Readable only with a decimal comma: {@code 1,5}, {@code 1.234.567}. */
  static final int COMMA = 1 << 8;

  /** Like {@code 1.234}. */
  static final int MAYBE_POINT = 1 << 9;

  /** Like {@code 1,234}. */
  static final int MAYBE_COMMA = 1 << 10;

  /**
   * Text that is more likely a code, such as {@code 007} or {@code NO}. It is read as a value only
   * if the request needs values.
   */
  static final int CODE = 1 << 11;

  /** An integer that no double equals. */
  static final int INEXACT = 1 << 12;

  static final int PERCENT = 1 << 13;

  /** A finite number other than zero, without a percent sign. */
  static final int NO_PERCENT = 1 << 14;

  static final int CURRENCY = 1 << 15;

  /** A currency other than the column's first. */
  static final int OTHER_CURRENCY = 1 << 16;

  /** A date whose value depends on the order of day, month and year. */
  static final int ORDER_MATTERS = 1 << 17;

  static final int NOT_DMY = 1 << 18;
  static final int NOT_MDY = 1 << 19;
  static final int NOT_YMD = 1 << 20;

  /** A time of day with an offset from UTC. */
  static final int ZONED = 1 << 21;

  /** A time of day without one. */
  static final int LOCAL = 1 << 22;

  /** A time finer than microseconds. */
  static final int NANOS = 1 << 23;

  /** A date outside the years 1678 to 2261, which 64-bit nanoseconds cover. */
  static final int FAR = 1 << 24;

  /** A double of a typed format that was a float. */
  static final int SINGLE = 1 << 25;

  /** Any other double of a typed format. */
  static final int WIDE = 1 << 26;

  /**
   * A number with a unit, a magnitude or another suffix, or a duration. It never shows {@link
   * #NO_PERCENT}.
   */
  static final int SUFFIX = 1 << 27;

  /** A duration like {@code 1:30}, and any other cell with a suffix. */
  static final int SHORT_CLOCK = 1 << 28;

  static final int SURE_UNIT = 1 << 29;

  /** A number with a margin of error, a sign for "about" or the mark of a footnote. */
  static final int MARGIN = 1 << 30;

  /** The kinds of value; a cell has at most one. */
  public static final int VALUE = NUMBER | BOOLEAN | DATE;

  static final int COUNT = 31;

  private Clue() {}

  /** Returns whether any of the wanted clues is present. */
  public static boolean has(int clues, int wanted) {
    return (clues & wanted) != 0;
  }
}
