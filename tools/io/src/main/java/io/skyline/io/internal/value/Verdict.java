package io.skyline.io.internal.value;

import io.skyline.io.internal.value.Evidence.Example;
import org.jspecify.annotations.Nullable;

/**
 * What the evidence says of a column.
 *
 * @param style how to read it; for a doubt, the best guess so far
 * @param kind how sure that is
 * @param example the cell that the remark is about
 * @param remark the rest of a sentence that starts with that cell
 */
record Verdict(Style style, Kind kind, @Nullable Example example, String remark) {
  enum Kind {
    /** The style is right. */
    CLEAR,
    /** The style will be used, and the user is told. */
    NOTICE,
    /** The column cannot be read as values unless later cells settle it. */
    DOUBT,
    /** The column cannot be read as values, whatever follows. */
    FAULT
  }

  static Verdict clear(Style style) {
    return new Verdict(style, Kind.CLEAR, null, "");
  }

  static Verdict notice(Style style, Example example, String remark) {
    return new Verdict(style, Kind.NOTICE, example, remark);
  }

  static Verdict doubt(Style style, Example example, String remark) {
    return new Verdict(style, Kind.DOUBT, example, remark);
  }

  static Verdict fault(Example example, String remark) {
    return new Verdict(Style.TEXT, Kind.FAULT, example, remark);
  }

  /** Returns the fault of two cells that cannot share a column. It names the later cell. */
  static Verdict clash(Example one, Example other, String how, String remedy) {
    boolean inOrder = one.place() <= other.place();
    String earlier = ColumnBuilder.quote(inOrder ? one : other);
    return fault(inOrder ? other : one, how + " than " + earlier + " above it. " + remedy);
  }
}
