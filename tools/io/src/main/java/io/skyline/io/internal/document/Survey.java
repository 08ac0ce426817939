package io.skyline.io.internal.document;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.text.TextBuffer;
import io.skyline.io.internal.text.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first pass over a document. It checks the syntax, and finds what may be the table. */
final class Survey {
  /** The most arrays, and the most objects, that are kept as candidates. */
  private static final int MOST_CANDIDATES = 20;

  final List<Candidate> arrays = new ArrayList<>();
  final List<Candidate> objects = new ArrayList<>();
  final Outline root;

  /** How many objects follow each other at the top, as jq prints them. */
  long rootCount = 1;

  /** Whether the text stops at the last bracket, with no line end, as pandas leaves it. */
  final boolean endsAtBracket;

  /** What the wanted path leads to. */
  @Nullable Outline wanted;

  private final @Nullable String wantedPath;
  private final JsonParser parser;
  private final long start;

  Survey(Text text, long start, @Nullable String wantedPath) throws IOException {
    this.wantedPath = wantedPath;
    this.start = start;
    parser = Parsers.at(text, start);
    try (parser) {
      try {
        root = read("");
        endsAtBracket = !text.has(offsetOfToken() + 1);
        readFollowingObjects(text);
      } catch (JsonProcessingException failure) {
        throw Parsers.fault(failure, parser, text, start);
      }
    }
  }

  private void readFollowingObjects(Text text) throws IOException {
    TextBuffer buffer = new TextBuffer(text, TextSource.SMALL_READ);
    while (FirstLine.nextSymbol(text, buffer, offsetOfToken() + 1) != FirstLine.NOTHING) {
      JsonToken token = parser.nextToken();
      if (token == null) {
        return;
      }
      if (token != JsonToken.START_OBJECT || root.isArray) {
        throw new MalformedTextException(
            offsetOfToken(),
            "more follows the end of the JSON document. Join the values in one array, as jq -s"
                + " does, or give each its own file.");
      }
      parser.skipChildren();
      rootCount++;
    }
  }

  private Outline read(String path) throws IOException {
    Outline outline = new Outline(path, offsetOfToken(), parser.isExpectedStartArrayToken());
    if (outline.isArray) {
      readItems(outline);
    } else {
      readMembers(outline);
    }
    if (path.equals(wantedPath)) {
      wanted = outline;
    }
    Candidate candidate = Candidate.of(outline);
    if (candidate != null) {
      add(candidate);
    }
    return outline;
  }

  /** An array inside an item is a cell, unless the wanted path leads there. */
  private void readItems(Outline array) throws IOException {
    boolean isOnPath =
        wantedPath != null && (array.path.isEmpty() || wantedPath.startsWith(array.path + "."));
    for (JsonToken token = parser.nextToken(); !token.isStructEnd(); token = parser.nextToken()) {
      String path = isOnPath ? array.pathOf(Long.toString(array.size)) : null;
      array.addItem(Kinds.of(token));
      if (path != null && token.isStructStart() && (wantedPath + ".").startsWith(path + ".")) {
        read(path);
      } else {
        parser.skipChildren();
      }
    }
  }

  private void readMembers(Outline object) throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      JsonToken token = parser.nextToken();
      object.addMember(key, Kinds.of(token));
      if (token.isStructStart()) {
        object.compare(key, read(object.pathOf(key)));
      }
    }
  }

  /** A table's own parts, which were met before it, are no tables beside it. */
  private void add(Candidate candidate) {
    List<Candidate> rivals = candidate.isArray() ? arrays : objects;
    while (candidate.shape() != Candidate.Shape.ITEMS
        && !rivals.isEmpty()
        && rivals.get(rivals.size() - 1).outline().offset > candidate.outline().offset) {
      rivals.remove(rivals.size() - 1);
    }
    if (rivals.size() < MOST_CANDIDATES) {
      rivals.add(candidate);
    }
  }

  private long offsetOfToken() {
    return start + parser.currentTokenLocation().getByteOffset();
  }
}
