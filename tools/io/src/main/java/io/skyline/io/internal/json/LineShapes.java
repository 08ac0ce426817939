package io.skyline.io.internal.json;

import io.skyline.io.internal.value.EightBytes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The hot path: checks and splits a line that has the shape of one that the JSON library has
 * accepted. Not thread-safe.
 *
 * <p>A shape is the text between the scalar values of a line, byte for byte. The line <code>
 * {"a":1,"b":{"c":"x"}}</code> has three pieces: <code>{"a":</code>, <code>,"b":{"c":</code> and
 * <code>}}</code>. Any line with the same pieces, and valid scalars between them, is valid and has
 * the same keys. Shapes that start alike share their first pieces, in a tree.
 */
final class LineShapes {
  static final int DECLINED = -1;

  /** Bounds the memory, and the time that a file with ever new keys wastes on learning. */
  private static final int MOST_WORDS = 1 << 15;

  private static final int MOST_ALTERNATIVES = 32;

  /** A piece of text, and the pieces that have been seen after the value that follows it. */
  private static final class Piece {
    final long[] words;
    final int length;
    final long lastMask;
    @Nullable Piece next;
    @Nullable Piece alternative;

    /** Is set if the line ends with this piece. */
    @Nullable Shape shape;

    Piece(byte[] line, int from, int to) {
      length = to - from;
      words = new long[(length + Long.BYTES - 1) / Long.BYTES];
      for (int i = 0; i < words.length; i++) {
        words[i] = EightBytes.at(line, from + i * Long.BYTES);
      }
      lastMask = -1L >>> (Byte.SIZE * (words.length * Long.BYTES - length));
      words[words.length - 1] &= lastMask;
    }

    boolean isAt(byte[] bytes, int at) {
      int last = words.length - 1;
      for (int i = 0; i < last; i++) {
        if (EightBytes.at(bytes, at + i * Long.BYTES) != words[i]) {
          return false;
        }
      }
      return (EightBytes.at(bytes, at + last * Long.BYTES) & lastMask) == words[last];
    }
  }

  /** What the lines of one shape have in common. */
  static final class Shape {
    static final int ABSENT = -1;
    static final int ARRAY = -2;

    /** For each key, in order, the index of its scalar in the line, or {@link #ARRAY}. */
    final Map<String, Integer> scalars;

    /** The same for the columns that the reader wants, once it has looked them up. */
    int @Nullable [] wanted;

    /** The batch in which the reader last noted the keys. */
    long notedIn = -1;

    Shape(Map<String, Integer> scalars) {
      this.scalars = scalars;
    }
  }

  final JsonScalars scalars = new JsonScalars();

  private final Piece root = new Piece(new byte[1], 0, 1);
  private int words;
  private int[] bounds = new int[0];
  private Shape shape = new Shape(Map.of());

  /** Returns the index past the object that starts at one, or {@link #DECLINED}. */
  int match(byte[] bytes, int from) {
    scalars.reset();
    int at = from;
    Piece piece = root.next;
    for (int bound = 0; ; bound += 2) {
      // One piece may be the start of another, as "a": is of "a":[ , and then no scalar follows it.
      int end = DECLINED;
      for (; piece != null; piece = piece.alternative) {
        if (piece.isAt(bytes, at)) {
          if (piece.shape != null) {
            shape = piece.shape;
            return at + piece.length;
          }
          end = scalars.skip(bytes, at + piece.length);
          if (end != DECLINED) {
            break;
          }
        }
      }
      if (piece == null) {
        return DECLINED;
      }
      bounds[bound] = at + piece.length;
      bounds[bound + 1] = end;
      at = end;
      piece = piece.next;
    }
  }

  /** Returns the shape of the line last matched. */
  Shape shape() {
    return shape;
  }

  /** Returns where a scalar of that line starts, with any quote. */
  int start(int scalar) {
    return bounds[2 * scalar];
  }

  int end(int scalar) {
    return bounds[2 * scalar + 1];
  }

  boolean hasRoom() {
    return words < MOST_WORDS;
  }

  /** Learns the shape of a valid line, which ends in its brace. */
  void learn(byte[] line, JsonObject object) {
    List<Integer> cuts = object.scalarBounds();
    bounds = bounds.length < cuts.size() ? new int[cuts.size()] : bounds;
    Piece piece = root;
    for (int cut = 0; cut <= cuts.size() && piece != null; cut += 2) {
      piece =
          pieceAfter(
              piece,
              new Piece(
                  line,
                  cut == 0 ? 0 : cuts.get(cut - 1),
                  cut == cuts.size() ? line.length : cuts.get(cut)));
    }
    if (piece != null && piece.shape == null) {
      piece.shape = new Shape(object.scalarIndexes());
      words += object.scalarIndexes().size() * Long.BYTES;
    }
  }

  /** Returns the equal of a piece among those that follow another, or null if there is no room. */
  private @Nullable Piece pieceAfter(Piece before, Piece wanted) {
    int count = 0;
    Piece last = null;
    for (Piece known = before.next; known != null; known = known.alternative, count++) {
      if (known.length == wanted.length && Arrays.equals(known.words, wanted.words)) {
        return known;
      }
      last = known;
    }
    words += wanted.words.length;
    if (count == MOST_ALTERNATIVES) {
      return null;
    }
    if (last == null) {
      before.next = wanted;
    } else {
      last.alternative = wanted;
    }
    return wanted;
  }
}
