package io.skyline.io.internal.document;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.text.Text;
import java.io.IOException;

/** The members of an object, each a row with its key as the label. */
final class MemberRows extends Rows {
  private final Outline object;
  private final JsonParser members;
  private String key = "";

  MemberRows(Text text, Outline object) throws IOException {
    this.object = object;
    this.members = Parsers.at(text, object.offset);
  }

  @Override
  boolean next() throws IOException {
    if (members.nextToken() != JsonToken.FIELD_NAME) {
      return false;
    }
    key = members.currentName();
    members.nextToken();
    return true;
  }

  @Override
  void write(LineWriter line) throws IOException {
    if (!object.hasCountingKeys) {
      line.member(indexName(object.anyHasKeyIndex), key);
    }
    if (members.isExpectedStartObjectToken()) {
      line.members(members);
    } else if (members.currentToken() != JsonToken.VALUE_NULL) {
      line.member("value", members);
    }
  }

  @Override
  void skip() throws IOException {
    members.skipChildren();
  }

  @Override
  long offset() {
    return object.offset + members.currentTokenLocation().getByteOffset();
  }

  @Override
  String name() {
    return "key " + TerminalText.quote(key);
  }
}
