package io.skyline.io.internal.json;

/** Recognises JSON Lines by the start of a text, without loading the JSON parser. */
public final class JsonLinesSignature {
  /** The length of the longest mark that starts a comment. */
  static final int COMMENT_MARK_LENGTH = 3;

  private JsonLinesSignature() {}

  /** Returns whether a text starts with a JSON object. */
  public static boolean matches(String text) {
    return opensWith(text, "{", "\"}");
  }

  /** Returns whether a text starts with the bracket and, after any spaces, one of the symbols. */
  public static boolean opensWith(String text, String bracket, String symbols) {
    int next = skipSpace(text, 1);
    return text.startsWith(bracket)
        && next < text.length()
        && symbols.indexOf(text.charAt(next)) >= 0;
  }

  /** Returns a text without the white space and the comment lines at its start. */
  public static String skipComments(String text) {
    int at = skipSpace(text, 0);
    while (startsComment(text, at)) {
      while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
        at++;
      }
      at = skipSpace(text, at);
    }
    return text.substring(at);
  }

  /** Returns whether a comment or a code fence starts at an index. */
  static boolean startsComment(String text, int at) {
    return text.startsWith("#", at) || text.startsWith("//", at) || text.startsWith("```", at);
  }

  private static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }
}
