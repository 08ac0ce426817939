package io.skyline.io.internal.document;

import io.skyline.io.internal.document.Outline.Member;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An array or object that can be read as a table.
 *
 * @param isGuess whether rows and columns might as well be the other way round
 */
record Candidate(Outline outline, Shape shape, boolean isGuess) {
  enum Shape {
    /** An array with an item for each row. */
    ITEMS,
    /** An object with an array of names and an array of rows. */
    SPLIT,
    /** An object with a member for each row. */
    MEMBERS,
    /** An object with a member for each column. */
    COLUMNS,
    /** An object that is the only row, or the first of several that follow each other. */
    OBJECTS
  }

  private static final List<String> NAME_KEYS = List.of("columns", "fields", "header", "headers");
  private static final List<String> ROW_KEYS = List.of("data", "rows", "values");

  Candidate(Outline outline, Shape shape) {
    this(outline, shape, false);
  }

  /** Returns how an array or object is a table, or null if it does not look like one. */
  static @Nullable Candidate of(Outline outline) {
    if (outline.isArray) {
      return (outline.kinds & Kinds.NESTED) == 0 ? null : new Candidate(outline, Shape.ITEMS);
    }
    if (isSplit(outline)) {
      return new Candidate(outline, Shape.SPLIT);
    }
    if (outline.kinds == Kinds.ARRAY) {
      boolean areColumns =
          outline.size > 1
              && outline.haveSameKeys
              && outline.innerKinds != 0
              && (outline.innerKinds & Kinds.NESTED) == 0;
      return areColumns ? new Candidate(outline, Shape.COLUMNS) : null;
    }
    return outline.kinds == Kinds.OBJECT ? ofObjects(outline) : null;
  }

  /** Returns the value of {@code --json-path} that chooses it. */
  String path() {
    return shape == Shape.SPLIT ? outline.pathOf(rows().key()) : outline.path;
  }

  /** Returns whether the rows are in an array, which is seldom anything but a table. */
  boolean isArray() {
    return shape == Shape.ITEMS || shape == Shape.SPLIT;
  }

  /** Returns the array of names of a split table. */
  Member names() {
    return Objects.requireNonNull(outline.arrayNamed(NAME_KEYS));
  }

  /** Returns the array of rows of a split table. */
  Member rows() {
    return Objects.requireNonNull(outline.arrayNamed(ROW_KEYS));
  }

  private static boolean isSplit(Outline object) {
    Member rows = object.arrayNamed(ROW_KEYS);
    return rows != null
        && (rows.innerKinds() == Kinds.ARRAY || rows.size() == 0)
        && object.arrayNamed(NAME_KEYS) != null;
  }

  /**
   * In an object of objects either level may be the rows. Integers label rows more often than
   * columns, and a column holds one kind of value where a row holds several.
   */
  private static @Nullable Candidate ofObjects(Outline outer) {
    boolean mayBeColumns = outer.haveSameKeys && (outer.innerKinds & Kinds.OBJECT) == 0;
    boolean kindsSayColumns = !outer.anyMixesKinds && Kinds.areMixed(outer.innerKinds);
    Outline first = Objects.requireNonNull(outer.first);
    if (first.size == 0 && outer.haveSameKeys) {
      return null;
    }
    if (mayBeColumns && outer.haveIntegerKeys && !outer.hasIntegerKeys) {
      return new Candidate(outer, Shape.COLUMNS, !first.hasCountingKeys && !kindsSayColumns);
    }
    if (mayBeColumns && kindsSayColumns) {
      return new Candidate(outer, Shape.COLUMNS);
    }
    if (outer.hasIntegerKeys && !outer.haveIntegerKeys) {
      boolean isOpen = mayBeColumns && !outer.anyMixesKinds && !outer.anyMixesNumbers;
      boolean numbersSayColumns = isOpen && outer.membersDifferInKind();
      return new Candidate(outer, numbersSayColumns ? Shape.COLUMNS : Shape.MEMBERS, isOpen);
    }
    if (2 * outer.likeTheirNeighbour < outer.size) {
      return null;
    }
    // Only pandas writes columns, and it gives every number of a decimal column a point.
    if (!mayBeColumns || outer.anyMixesKinds || outer.anyMixesNumbers) {
      return new Candidate(outer, Shape.MEMBERS, outer.haveIntegerKeys);
    }
    return new Candidate(outer, Shape.COLUMNS, true);
  }
}
