package io.skyline.io.internal.document;

import com.fasterxml.jackson.core.JsonParser;
import io.skyline.io.internal.text.Text;
import java.io.IOException;

/** One object, or several that follow each other, each a row. */
final class ObjectRows extends Rows {
  private final JsonParser objects;
  private final long start;
  private final long count;
  private long number;

  ObjectRows(Text text, long start, long count) throws IOException {
    this.objects = Parsers.at(text, start);
    this.start = start;
    this.count = count;
  }

  @Override
  boolean next() throws IOException {
    number++;
    return number == 1 || (number <= count && objects.nextToken() != null);
  }

  @Override
  void write(LineWriter line) throws IOException {
    line.members(objects);
  }

  @Override
  void skip() throws IOException {
    objects.skipChildren();
  }

  @Override
  long offset() {
    return start + objects.currentTokenLocation().getByteOffset();
  }

  @Override
  String name() {
    return "object " + number;
  }
}
