package io.skyline.io.internal.value;

import io.skyline.io.internal.source.SourceContext;
import java.util.OptionalLong;

/**
 * Says where a row is, for a message. A <em>place</em> is a number that rises through an input: a
 * byte offset in a text, or a row id in a typed file.
 */
public interface Places {
  /** Returns the context of the file that has the place. */
  SourceContext contextOf(long place);

  /** Returns the line, from 1, or nothing if the format has no lines. */
  default OptionalLong lineOf(long place) {
    return OptionalLong.empty();
  }

  /** Names a place within its file, as in "line 7". */
  default String describe(long place) {
    OptionalLong line = lineOf(place);
    return line.isPresent() ? "line " + line.getAsLong() : "row " + place;
  }

  /** Throws if the file is damaged, which would explain a bad cell better than the cell does. */
  default void requireSound(long place) {}

  /** The places of a typed file. */
  record RowIds(SourceContext context) implements Places {
    @Override
    public SourceContext contextOf(long place) {
      return context;
    }
  }
}
