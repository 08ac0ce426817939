package io.skyline.io.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.text.MalformedTextException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Parses one line into its values as text. The members of a nested object get names such as {@code
 * metrics.loss}; an array stays as it is typed.
 */
final class JsonObject {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          // Python writes NaN and Infinity.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(JsonFactory.Feature.CHARSET_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.JSON_DEPTH)
                  .maxNumberLength(Limits.ROW_BYTES)
                  .maxNameLength(Limits.ROW_BYTES)
                  .build())
          .build();

  private static final int MOST_NOTED_BOUNDS = 1 << 13;

  private final byte[] line;
  private final long offset;
  private final Map<String, @Nullable String> members = new LinkedHashMap<>();

  private final Map<String, Integer> scalarIndexes = new LinkedHashMap<>();
  private final List<Integer> scalarBounds = new ArrayList<>();

  private JsonObject(byte[] line, long offset) {
    this.line = line;
    this.offset = offset;
  }

  /** Parses the line at an offset, which is valid UTF-8. */
  static JsonObject parse(byte[] line, long offset) {
    JsonObject object = new JsonObject(line, offset);
    object.read();
    return object;
  }

  /** Returns the values by their names, in the line's order. */
  Map<String, @Nullable String> members() {
    return members;
  }

  /** Returns the start and the end of each scalar, those in arrays too. */
  List<Integer> scalarBounds() {
    return scalarBounds;
  }

  /** Returns what {@link LineShapes.Shape#scalars} holds. */
  Map<String, Integer> scalarIndexes() {
    return scalarIndexes;
  }

  private void read() {
    try (JsonParser parser = FACTORY.createParser(line)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw notOneObject();
      }
      readMembers(parser, "");
      if (parser.nextToken() != null) {
        throw notOneObject();
      }
    } catch (StreamConstraintsException e) {
      throw fault("the JSON is nested deeper than the limit of " + Limits.JSON_DEPTH + " levels.");
    } catch (JsonEOFException e) {
      throw notOneObject();
    } catch (IOException e) {
      throw fault("the JSON is not valid" + near(e) + ". Correct or remove the line.");
    }
  }

  private void readMembers(JsonParser parser, String prefix) throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = prefix.isEmpty() ? parser.currentName() : prefix + parser.currentName();
      if (name.length() > Limits.JSON_NAME_LENGTH) {
        throw fault(
            "a key is longer than the limit of " + Limits.JSON_NAME_LENGTH + " characters.");
      }
      JsonToken token = parser.nextToken();
      if (token == JsonToken.START_OBJECT) {
        readMembers(parser, name + ".");
      } else if (token == JsonToken.START_ARRAY) {
        int start = (int) parser.currentTokenLocation().getByteOffset();
        skipElements(parser);
        int end = (int) parser.currentTokenLocation().getByteOffset() + 1;
        scalarIndexes.put(name, LineShapes.Shape.ARRAY);
        put(name, new String(line, start, end - start, UTF_8));
      } else {
        scalarIndexes.put(name, scalarBounds.size() / 2);
        noteScalar(parser);
        put(name, token == JsonToken.VALUE_NULL ? null : parser.getText());
      }
    }
  }

  private void skipElements(JsonParser parser) throws IOException {
    for (int depth = 1; depth > 0; ) {
      JsonToken token = parser.nextToken();
      if (token.isScalarValue()) {
        noteScalar(parser);
      }
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    }
  }

  private void noteScalar(JsonParser parser) throws IOException {
    int start = (int) parser.currentTokenLocation().getByteOffset();
    int length = parser.getTextLength();
    if (scalarBounds.size() < MOST_NOTED_BOUNDS) {
      scalarBounds.add(start);
      scalarBounds.add(
          line[start] == '"' ? (int) parser.currentLocation().getByteOffset() : start + length);
    }
  }

  /** Returns whether {@link #scalarBounds} has them all. */
  boolean isShortEnoughToLearn() {
    return scalarBounds.size() < MOST_NOTED_BOUNDS;
  }

  private void put(String name, @Nullable String value) {
    int before = members.size();
    members.put(name, value);
    if (members.size() == before) {
      throw fault("the key " + TerminalText.quote(name) + " appears twice. Rename one.");
    }
    if (members.size() > Limits.COLUMNS) {
      throw tooManyKeys(offset);
    }
  }

  static MalformedTextException tooManyKeys(long offset) {
    return new MalformedTextException(
        offset, "there are more keys than the limit of " + Limits.COLUMNS + " columns.");
  }

  private String near(IOException failure) {
    if (failure instanceof JsonProcessingException json && json.getLocation() != null) {
      int at = (int) Math.max(0, Math.min(line.length, json.getLocation().getByteOffset()) - 20);
      return " near " + TerminalText.quote(new String(line, at, line.length - at, UTF_8));
    }
    return "";
  }

  private MalformedTextException notOneObject() {
    return fault(
        "the line is not one whole JSON object. JSON Lines has one on each line, as jq -c writes.");
  }

  private MalformedTextException fault(String problem) {
    return new MalformedTextException(offset, problem);
  }
}
