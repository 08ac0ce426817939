package io.skyline.io.internal.parquet.value;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.skyline.io.internal.json.JsonMembers;

/** The values of a leaf as JSON, with the digits of their own type. */
public final class ScalarJson {
  private ScalarJson() {}

  /** Returns a cell of a plain column, where NaN is a missing cell. */
  public static String of(TypedLeaf leaf, long row) {
    if (leaf.values().isNull(row)) {
      return "null";
    }
    return switch (leaf.type().kind()) {
      case HALF, FLOAT -> numberOrNull(NumberOutput.toString(leaf.single(row), true));
      case DOUBLE ->
          numberOrNull(
              NumberOutput.toString(Double.longBitsToDouble(leaf.values().cell(row)), true));
      default -> nested(leaf, row);
    };
  }

  /** Returns a value inside a list, a map or a struct. */
  static String nested(TypedLeaf leaf, long slot) {
    String text = leaf.text(slot);
    if (text == null) {
      return "null";
    }
    return switch (leaf.type().kind()) {
      case BOOLEAN, INTEGER, UNSIGNED, DECIMAL -> text;
      case HALF, FLOAT, DOUBLE -> number(text);
      default -> JsonMembers.quote(text);
    };
  }

  /**
   * Takes Java's text of a float or a double. NaN and the infinities, which JSON lacks, become
   * strings.
   */
  static String number(String text) {
    return Character.isDigit(text.charAt(text.length() - 1)) ? text : JsonMembers.quote(text);
  }

  private static String numberOrNull(String text) {
    return text.equals("NaN") ? "null" : number(text);
  }
}
