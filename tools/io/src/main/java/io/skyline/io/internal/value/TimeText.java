package io.skyline.io.internal.value;

/** Parses the time of day that follows a date, with its offset from UTC if it has one. */
final class TimeText {
  private static final int NANO_DIGITS = 9;
  private static final int LARGEST_OFFSET_HOURS = 18;

  /** Seconds from midnight UTC of the date, so possibly negative or more than a day. */
  int seconds;

  int nanos;

  /** Reads to the end of the text, and returns {@link Clue#ZONED}, {@link Clue#LOCAL} or 0. */
  int parse(TextCursor cursor) {
    int hour = cursor.number();
    if (hour < 0 || hour > 23 || !cursor.take(":")) {
      return 0;
    }
    int minute = sixtieths(cursor);
    int second = cursor.take(":") ? sixtieths(cursor) : 0;
    nanos = cursor.take(".,") ? fraction(cursor) : 0;
    cursor.skipSpaces();
    String word = cursor.word();
    if (word.equals("am") || word.equals("pm")) {
      hour = hour < 1 || hour > 12 ? -1 : hour % 12 + (word.equals("pm") ? 12 : 0);
      cursor.skipSpaces();
      word = cursor.word();
    }
    boolean isUtc = word.equals("z") || word.equals("utc") || word.equals("gmt");
    if (hour < 0 || minute < 0 || second < 0 || nanos < 0 || !(isUtc || word.isEmpty())) {
      return 0;
    }
    seconds = hour * 3600 + minute * 60 + second;
    if (cursor.atEnd()) {
      return isUtc ? Clue.ZONED : Clue.LOCAL;
    }
    return subtractOffset(cursor) && cursor.atEnd() ? Clue.ZONED : 0;
  }

  /** Reads {@code +02}, {@code +0200} or {@code +02:00}. */
  private boolean subtractOffset(TextCursor cursor) {
    int sign = cursor.peek() == '+' ? 1 : -1;
    if (!cursor.take("+-\u2212")) {
      return false;
    }
    int hours = cursor.number();
    int minutes = 0;
    if (cursor.digits == 4) {
      minutes = hours % 100;
      hours /= 100;
    } else if (cursor.take(":")) {
      minutes = sixtieths(cursor);
    }
    seconds -= sign * (hours * 3600 + minutes * 60);
    return hours >= 0 && hours <= LARGEST_OFFSET_HOURS && minutes >= 0 && minutes < 60;
  }

  private static int sixtieths(TextCursor cursor) {
    int value = cursor.number();
    return cursor.digits == 2 && value < 60 ? value : -1;
  }

  private static int fraction(TextCursor cursor) {
    int value = cursor.number();
    for (int digits = cursor.digits; digits < NANO_DIGITS && value > 0; digits++) {
      value *= 10;
    }
    return value;
  }
}
