package io.skyline.internal.expression;

import io.skyline.InvalidQueryException;

/** A character of an expression, for a message to point at. */
record Place(String text, int index) {
  private static final int SHOWN_EACH_SIDE = 40;

  InvalidQueryException error(String problem) {
    int from = Math.max(0, index - SHOWN_EACH_SIDE);
    int to = Math.min(text.length(), index + SHOWN_EACH_SIDE);
    String shown =
        (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
    String where = index >= text.length() ? "the end" : "character " + (index + 1);
    return new InvalidQueryException("In '" + shown + "', at " + where + ": " + problem);
  }
}
