package io.skyline.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.skyline.io.internal.source.Limits;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Takes apart an input's JSON object, which is valid, and leaves its values as they were typed. */
final class TypedObjects {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNumberLength(Limits.ROW_BYTES)
                  .maxNameLength(Limits.ROW_BYTES)
                  .build())
          .build();

  private TypedObjects() {}

  /** Returns the JSON of each value, by the name of its column, such as {@code metrics.loss}. */
  static Map<String, String> members(byte[] object) throws IOException {
    String text = new String(object, UTF_8);
    Map<String, String> members = new HashMap<>();
    try (JsonParser parser = FACTORY.createParser(text)) {
      parser.nextToken();
      addMembers(parser, text, "", members);
    }
    return members;
  }

  /** Returns the object without the NaN and Infinity that Python writes and JSON forbids. */
  static byte[] strict(byte[] object) throws IOException {
    String text = new String(object, UTF_8);
    if (!text.contains("NaN") && !text.contains("Infinity") && !text.contains("INF")) {
      return object;
    }
    StringBuilder strict = new StringBuilder();
    int copied = 0;
    try (JsonParser parser = FACTORY.createParser(text)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        String number = token.isNumeric() ? parser.getText() : "0";
        if (Character.isLetter(number.charAt(number.length() - 1))) {
          strict.append(text, copied, startOf(parser));
          strict.append(number.equals("NaN") ? "null" : '"' + number + '"');
          copied = startOf(parser) + number.length();
        }
      }
    }
    return strict.append(text, copied, text.length()).toString().getBytes(UTF_8);
  }

  private static void addMembers(
      JsonParser parser, String text, String prefix, Map<String, String> members)
      throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = prefix + parser.currentName();
      JsonToken token = parser.nextToken();
      if (token == JsonToken.START_OBJECT) {
        int start = startOf(parser);
        addMembers(parser, text, name + ".", members);
        // An object is a column itself if another row has null or a plain value in its place.
        members.put(name, text.substring(start, startOf(parser) + 1));
      } else if (token == JsonToken.START_ARRAY || token == JsonToken.VALUE_STRING) {
        int start = startOf(parser);
        parser.skipChildren().finishToken();
        members.put(name, text.substring(start, (int) parser.currentLocation().getCharOffset()));
      } else {
        members.put(name, parser.getText());
      }
    }
  }

  private static int startOf(JsonParser parser) {
    return (int) parser.currentTokenLocation().getCharOffset();
  }
}
