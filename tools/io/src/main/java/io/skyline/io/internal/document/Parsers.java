package io.skyline.io.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.text.TextBuffer;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import org.jspecify.annotations.Nullable;

/** Makes parsers that start anywhere in a document, and words their failures. */
final class Parsers {
  private static final int SHOWN_BYTES = 40;

  /** No character takes more bytes in UTF-8. */
  private static final int CHARACTER_BYTES = 4;

  private static final JsonFactory LOCATING = builder().build();

  /** Keeps no table of keys, which would be too large for each of many columns. */
  private static final JsonFactory LEAN =
      builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build();

  private Parsers() {}

  /** Returns a parser that is on the token at an offset, and counts bytes from there. */
  static JsonParser at(Text text, long offset) throws IOException {
    TokenLimit bytes = new TokenLimit(text.streamFrom(offset));
    bytes.parser = LOCATING.createParser(bytes);
    return started(bytes.parser);
  }

  /** Returns a parser that is on the token at an offset, and knows no offsets. */
  static JsonParser leanAt(Text text, long offset) throws IOException {
    return started(LEAN.createParser(new InputStreamReader(text.streamFrom(offset), UTF_8)));
  }

  /** Returns the fault for the failure of a parser that started at an offset. */
  static MalformedTextException fault(
      JsonProcessingException failure, JsonParser parser, Text text, long start)
      throws IOException {
    long offset = start + Math.max(0, parser.currentLocation().getByteOffset() - 1);
    if (failure instanceof StreamConstraintsException) {
      return MalformedTextException.pastLimit(offset, pastLimit(failure));
    }
    if (failure instanceof JsonEOFException || !text.has(offset)) {
      return new MalformedTextException(
          start, "the JSON that starts here is cut short. Export or copy the file again.");
    }
    long from = Math.max(start, offset - SHOWN_BYTES / 2);
    String near = new String(text.streamFrom(from).readNBytes(SHOWN_BYTES), UTF_8);
    boolean isMisencoded = failure.getOriginalMessage().contains("UTF-8");
    return new MalformedTextException(
        offset,
        "the JSON is not valid at byte %d, near %s. %s"
            .formatted(
                offset + 1,
                TerminalText.quote(near.replaceAll("\\s+", " ")),
                isMisencoded ? "Name its encoding with --encoding." : "Correct it."));
  }

  private static String pastLimit(JsonProcessingException failure) {
    String limit = failure.getOriginalMessage();
    if (limit.contains("nesting")) {
      return "the JSON is nested deeper than the limit of " + Limits.JSON_DEPTH + " levels.";
    }
    return limit.startsWith("Name")
        ? "a key is longer than the limit of " + Limits.JSON_NAME_LENGTH + " characters."
        : String.valueOf(TextBuffer.tooLong(0).getMessage());
  }

  private static JsonParser started(JsonParser parser) throws IOException {
    parser.nextToken();
    return parser;
  }

  private static JsonFactoryBuilder builder() {
    return new JsonFactoryBuilder()
        // Python writes NaN and Infinity; people write comments and a comma after the last item.
        .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
        .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
        .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
        .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
        .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
        .disable(JsonFactory.Feature.CHARSET_DETECTION)
        .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
        .streamReadConstraints(
            StreamReadConstraints.builder()
                .maxNestingDepth(Limits.JSON_DEPTH)
                .maxNumberLength(Limits.ROW_BYTES)
                .maxStringLength(Limits.ROW_BYTES)
                .maxNameLength(CHARACTER_BYTES * Limits.JSON_NAME_LENGTH)
                .build());
  }

  /** The library skips a text or a comment of any length, which would copy an endless stream. */
  private static final class TokenLimit extends FilterInputStream {
    private static final int READ_AHEAD_BYTES = 1 << 16;

    @Nullable JsonParser parser;
    private long position;

    TokenLimit(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] target, int at, int wanted) throws IOException {
      if (parser != null
          && position - parser.currentTokenLocation().getByteOffset()
              > Limits.ROW_BYTES + READ_AHEAD_BYTES) {
        throw new StreamConstraintsException("A token is too long.");
      }
      int count = in.read(target, at, wanted);
      position += Math.max(0, count);
      return count;
    }
  }
}
