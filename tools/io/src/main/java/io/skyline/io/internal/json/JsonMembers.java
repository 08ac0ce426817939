package io.skyline.io.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Arrays;

/** Adds members to an object as it was typed, so that its nested values and spellings survive. */
public final class JsonMembers {
  private JsonMembers() {}

  /** Returns a valid object, in UTF-8, with one more member, whose value is JSON already. */
  public static byte[] append(byte[] object, String key, String value) {
    int closingBrace = lastSymbolBefore(object, object.length);
    String comma = object[lastSymbolBefore(object, closingBrace)] == '{' ? "" : ",";
    byte[] end = (comma + quote(key) + ":" + value + "}").getBytes(UTF_8);
    byte[] longer = Arrays.copyOf(object, closingBrace + end.length);
    System.arraycopy(end, 0, longer, closingBrace, end.length);
    return longer;
  }

  public static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  private static int lastSymbolBefore(byte[] json, int end) {
    int at = end - 1;
    while (Character.isWhitespace(json[at])) {
      at--;
    }
    return at;
  }
}
