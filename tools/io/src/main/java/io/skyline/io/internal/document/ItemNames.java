package io.skyline.io.internal.document;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.skyline.io.internal.document.Outline.Member;
import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.value.Clue;
import io.skyline.io.internal.value.Conventions;
import io.skyline.io.internal.value.ValueParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * The names of the cells of rows that are arrays.
 *
 * @param names the names, or none if the cells go by their positions
 * @param areFirstItem whether the first item of the array is the header
 * @param labels the offset of an array with a label for each row, or {@link FirstLine#NOTHING}
 */
record ItemNames(List<String> names, boolean areFirstItem, long labels) {
  static final ItemNames NONE = new ItemNames(List.of(), false, FirstLine.NOTHING);

  /** Reads the arrays beside the rows of a split table. */
  static ItemNames ofSplit(Text text, Candidate table) throws IOException {
    Member index = table.outline().arrayNamed(List.of(Rows.INDEX));
    boolean hasLabels =
        index != null && index.size() == table.rows().size() && !counts(text, index.offset());
    try (JsonParser parser = Parsers.at(text, table.names().offset())) {
      return new ItemNames(
          distinct(texts(parser, table.names().offset())),
          false,
          hasLabels && index != null ? index.offset() : FirstLine.NOTHING);
    }
  }

  /** Takes the first of an array of arrays as the header if it has only words, or on request. */
  static ItemNames ofFirstItem(Text text, Outline array, SourceContext context) throws IOException {
    Boolean hasHeader = context.options().header();
    if (array.kinds != Kinds.ARRAY || Objects.equals(hasHeader, false)) {
      return NONE;
    }
    try (JsonParser parser = Parsers.at(text, array.offset)) {
      List<String> first =
          parser.nextToken() == JsonToken.START_ARRAY ? texts(parser, array.offset) : List.of();
      ValueParser values = new ValueParser(Conventions.of(context.options()));
      long words = first.stream().filter(cell -> Clue.has(values.look(cell), Clue.WORD)).count();
      boolean isHeader = hasHeader != null || words == first.size();
      if (first.isEmpty() || !isHeader) {
        return NONE;
      }
      if (hasHeader == null && !hasValueInNextItem(parser, values, array.offset)) {
        context.notice("its first array was read as the header. If it is a row, give --no-header.");
      }
      return new ItemNames(distinct(first), true, FirstLine.NOTHING);
    }
  }

  private static boolean hasValueInNextItem(JsonParser parser, ValueParser values, long offset)
      throws IOException {
    return parser.nextToken() == JsonToken.START_ARRAY
        && texts(parser, offset).stream().anyMatch(cell -> Clue.has(values.look(cell), Clue.VALUE));
  }

  /** Returns whether an array is 0, 1, 2..., which says no more than the row ids do. */
  private static boolean counts(Text text, long offset) throws IOException {
    try (JsonParser parser = Parsers.at(text, offset)) {
      long next = 0;
      while (parser.nextToken() == JsonToken.VALUE_NUMBER_INT
          && parser.getText().equals(Long.toString(next))) {
        next++;
      }
      return parser.currentToken() == JsonToken.END_ARRAY;
    }
  }

  private static List<String> texts(JsonParser array, long offset) throws IOException {
    List<String> texts = new ArrayList<>();
    while (array.nextToken() != JsonToken.END_ARRAY) {
      if (texts.size() == Limits.COLUMNS) {
        throw MalformedTextException.pastLimit(
            offset, "an array has more cells than the limit of " + Limits.COLUMNS + " columns.");
      }
      texts.add(textOf(array));
    }
    return texts;
  }

  /**
   * An array is a name of several levels, and an object describes a column. A text past the limit
   * of a key is cut just beyond it, to be refused if it becomes one.
   */
  private static String textOf(JsonParser parser) throws IOException {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    boolean isObject = parser.isExpectedStartObjectToken();
    do {
      JsonToken token = depth == 0 ? parser.currentToken() : parser.nextToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      boolean isPart =
          token.isScalarValue()
              && token != JsonToken.VALUE_NULL
              && (!isObject || (depth == 1 && text.isEmpty() && isNameKey(parser.currentName())));
      if (isPart && parser.getTextLength() > 0) {
        text.append(text.isEmpty() ? "" : "_").append(parser.getText());
        text.setLength(Math.min(text.length(), Limits.JSON_NAME_LENGTH + 1));
      }
    } while (depth > 0);
    return text.toString();
  }

  private static boolean isNameKey(String key) {
    return List.of("name", "title", "text", "label").contains(key);
  }

  /** Keys must differ, so a repeated name gets its position. */
  private static List<String> distinct(List<String> names) {
    Set<String> taken = new HashSet<>();
    List<String> distinct = new ArrayList<>();
    for (String wanted : names) {
      String name = wanted;
      while (!taken.add(name)) {
        name = (name + " (column " + (distinct.size() + 1) + ")").strip();
      }
      distinct.add(name);
    }
    return distinct;
  }
}
