package io.skyline.plot.internal.text;

import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Escapes to plain ASCII, so that a page's size and meaning do not depend on its encoding. */
public final class Markup {
  private Markup() {}

  /** Returns a label as the text of an HTML or XML element or attribute. */
  public static String xml(String label) {
    StringBuilder out = new StringBuilder();
    for (int character : label.codePoints().toArray()) {
      if (isInert(character)) {
        out.append((char) character);
      } else {
        out.append("&#").append(character).append(';');
      }
    }
    return out.toString();
  }

  /** Returns maps, collections, texts, numbers and booleans as JSON that cannot end a script. */
  public static String json(@Nullable Object value) {
    StringBuilder out = new StringBuilder();
    append(out, value);
    return out.toString();
  }

  private static void append(StringBuilder out, @Nullable Object value) {
    if (value instanceof String text) {
      appendText(out, text);
    } else if (value instanceof Collection<?> items) {
      appendArray(out, items);
    } else if (value instanceof Map<?, ?> fields) {
      appendObject(out, fields);
    } else {
      out.append(value);
    }
  }

  private static void appendArray(StringBuilder out, Collection<?> items) {
    String separator = "";
    out.append('[');
    for (Object item : items) {
      append(out.append(separator), item);
      separator = ",";
    }
    out.append(']');
  }

  /** Sorts the fields, because {@code Map.of} orders them differently in each JVM. */
  private static void appendObject(StringBuilder out, Map<?, ?> fields) {
    String separator = "";
    out.append('{');
    for (Map.Entry<?, ?> field : new TreeMap<>(fields).entrySet()) {
      append(out.append(separator), field.getKey());
      append(out.append(':'), field.getValue());
      separator = ",";
    }
    out.append('}');
  }

  private static void appendText(StringBuilder out, String text) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (isInert(character)) {
        out.append(character);
      } else {
        out.append("\\u").append(HexFormat.of().toHexDigits(character));
      }
    }
    out.append('"');
  }

  private static boolean isInert(int character) {
    return character >= ' ' && character <= '~' && "<>&\"'\\".indexOf(character) < 0;
  }
}
