package io.skyline.io.internal.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.skyline.io.internal.source.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Writes one row at a time as an object on a line. Numbers keep their spelling. */
final class LineWriter {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder().rootValueSeparator("").build();

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final JsonGenerator json;

  LineWriter() throws IOException {
    json = FACTORY.createGenerator(bytes);
  }

  /** Returns the current row. Throws {@link StreamConstraintsException} if it is too long. */
  byte[] lineOf(Rows rows) throws IOException {
    bytes.reset();
    json.writeStartObject();
    rows.write(this);
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
    return bytes.toByteArray();
  }

  void member(String key, String text) throws IOException {
    json.writeStringField(key, text);
  }

  /** Copies the value that a parser is on. */
  void member(String key, JsonParser value) throws IOException {
    json.writeFieldName(key);
    int depth = 0;
    do {
      JsonToken token = depth == 0 ? value.currentToken() : value.nextToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (token.isNumeric()) {
        json.writeNumber(value.getText());
      } else {
        json.copyCurrentEvent(value);
      }
      if (bytes.size() > Limits.ROW_BYTES) {
        throw new StreamConstraintsException("The row is too long.");
      }
    } while (depth > 0);
  }

  /** Copies the members of the object that a parser is on. */
  void members(JsonParser object) throws IOException {
    while (object.nextToken() == JsonToken.FIELD_NAME) {
      String key = object.currentName();
      object.nextToken();
      member(key, object);
    }
  }
}
