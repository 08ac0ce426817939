package io.skyline.io.internal.delimited;

import io.skyline.io.InputException;
import io.skyline.io.ReadOptions;
import io.skyline.io.internal.terminal.TerminalText;

/**
 * How a field holds a delimiter or a line break: between quotes, or after an escape character.
 *
 * @param quote the character around a field, or {@link #NONE}
 * @param escape the character that makes the next one plain text, or {@link #NONE}
 */
public record Quoting(int quote, int escape) {
  /** Is below every byte, so it matches none. */
  static final int NONE = Integer.MIN_VALUE;

  /** That of RFC 4180. */
  public static final Quoting STANDARD = new Quoting('"', NONE);

  /** A quote that escapes itself is a doubled quote, which needs no escape character. */
  public static Quoting of(ReadOptions options) {
    Character quote = options.quote();
    Character escape = options.escape();
    return new Quoting(
        quote == null ? NONE : quote, escape == null || escape.equals(quote) ? NONE : escape);
  }

  public boolean isStandard() {
    return quote == '"' && escape == NONE;
  }

  /** Returns whether a character is the quote or the escape. */
  public boolean uses(int character) {
    return character == quote || character == escape;
  }

  /**
   * Returns a cell as a field that reads back as that cell.
   *
   * @param isForced whether to protect it even if it holds nothing special
   */
  public String field(String cell, char delimiter, boolean isForced) {
    boolean isSpecial = cell.isEmpty() && delimiter == Splitter.SPACES;
    for (int at = 0; !isSpecial && at < cell.length(); at++) {
      isSpecial = endsField(cell.charAt(at), delimiter) || uses(cell.charAt(at));
    }
    if (!isSpecial && !isForced) {
      return cell;
    }
    if (quote != NONE) {
      return quoted(cell);
    }
    return cell.isBlank() ? "NA" : escaped(cell, delimiter);
  }

  /** Returns a field's content with each doubled quote as one. */
  String undoubled(String content) {
    String mark = Character.toString(quote);
    return content.replace(mark + mark, mark);
  }

  /**
   * Returns a field's content without its escapes. One before a letter or a digit protects nothing
   * and stays, so that {@code \N} is still missing and {@code C:\temp} still a path.
   */
  String unescaped(String content, boolean isQuoted) {
    StringBuilder cell = new StringBuilder();
    int at = 0;
    while (at < content.length()) {
      char character = content.charAt(at++);
      boolean protects = character == escape || (isQuoted && character == quote);
      if (protects && at < content.length() && !Character.isLetterOrDigit(content.charAt(at))) {
        character = content.charAt(at++);
      }
      cell.append(character);
    }
    return cell.toString();
  }

  private String quoted(String cell) {
    StringBuilder field = new StringBuilder().append((char) quote);
    for (int at = 0; at < cell.length(); at++) {
      char character = cell.charAt(at);
      field.append(character);
      if (uses(character)) {
        field.append(character);
      }
    }
    return field.append((char) quote).toString();
  }

  private String escaped(String cell, char delimiter) {
    StringBuilder field = new StringBuilder();
    for (int at = 0; at < cell.length(); at++) {
      char character = cell.charAt(at);
      boolean endsField = endsField(character, delimiter);
      if (endsField && escape == NONE) {
        throw new InputException(
            "%s cannot be written with --quote none. Give --format csv."
                .formatted(TerminalText.quote(cell)));
      }
      boolean mayStartComment = at == 0 && (character == '#' || character == '/');
      if (escape != NONE && (endsField || character == escape || mayStartComment)) {
        field.append((char) escape);
      }
      field.append(character);
    }
    return field.toString();
  }

  private static boolean endsField(char character, char delimiter) {
    return character == delimiter
        || character == '\n'
        || character == '\r'
        || (character == '\t' && delimiter == Splitter.SPACES);
  }
}
