package io.skyline.io.internal.document;

import io.skyline.io.internal.source.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the {@link Survey} has seen of one array or object. Its size does not grow with theirs. */
final class Outline {
  /** An array or object inside an object. */
  record Member(String key, long offset, int kind, int innerKinds, long size) {}

  private static final int NOTED_KEYS = 16;

  /** The keys that lead to it, joined by points; nothing for the whole document. */
  final String path;

  final long offset;
  final boolean isArray;

  /** The number of its items or members, and their {@link Kinds}. */
  long size;

  int kinds;

  boolean hasIntegerKeys = true;

  /** Whether the keys are 0, 1, 2..., as those of a frame without an index of its own are. */
  boolean hasCountingKeys = true;

  boolean hasKeyIndex;

  /** The first of its nested members: one more than may be columns. */
  final List<Member> members = new ArrayList<>();

  // How its nested members compare.
  @Nullable Outline first;
  boolean haveSameKeys = true;
  boolean haveIntegerKeys = true;
  boolean anyHasKeyIndex;
  boolean anyMixesKinds;
  boolean anyMixesNumbers;
  int innerKinds;

  /** How many have a key in common with the member before. */
  long likeTheirNeighbour;

  private final List<String> firstKeys = new ArrayList<>();
  private List<String> neighbourKeys = List.of();
  private long keyHash;

  Outline(String path, long offset, boolean isArray) {
    this.path = path;
    this.offset = offset;
    this.isArray = isArray;
  }

  String pathOf(String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  void addItem(int kind) {
    kinds |= kind;
    size++;
  }

  void addMember(String key, int kind) {
    hasIntegerKeys = hasIntegerKeys && isInteger(key);
    hasCountingKeys = hasCountingKeys && key.equals(Long.toString(size));
    hasKeyIndex |= key.equals(Rows.INDEX);
    keyHash = 1_000_003 * keyHash + key.hashCode();
    if (size < NOTED_KEYS) {
      firstKeys.add(key);
    }
    addItem(kind);
  }

  /** Compares a nested member, which has been read to its end, with the earlier ones. */
  void compare(String key, Outline inner) {
    if (members.size() <= Limits.JSON_PARALLEL_COLUMNS) {
      int kind = inner.isArray ? Kinds.ARRAY : Kinds.OBJECT;
      members.add(new Member(key, inner.offset, kind, inner.kinds, inner.size));
    }
    first = first == null ? inner : first;
    haveSameKeys &= inner.size == first.size && inner.keyHash == first.keyHash;
    haveIntegerKeys &= inner.hasIntegerKeys;
    anyHasKeyIndex |= inner.hasKeyIndex;
    anyMixesKinds |= Kinds.areMixed(inner.kinds);
    anyMixesNumbers |= Integer.bitCount(inner.kinds & (Kinds.INTEGER | Kinds.DECIMAL)) > 1;
    innerKinds |= inner.kinds;
    likeTheirNeighbour += Collections.disjoint(neighbourKeys, inner.firstKeys) ? 0 : 1;
    neighbourKeys = inner.firstKeys;
  }

  /** Returns whether each member holds one kind of value, but not all the same: 1.0 is not 1. */
  boolean membersDifferInKind() {
    return first != null
        && first.size > 1
        && !anyMixesKinds
        && !anyMixesNumbers
        && Integer.bitCount(innerKinds) > 1;
  }

  boolean hasScalars() {
    return (kinds & ~Kinds.NESTED) != 0;
  }

  /** Returns the first array that has one of these keys, or null. */
  @Nullable Member arrayNamed(List<String> keys) {
    for (Member member : members) {
      if (member.kind() == Kinds.ARRAY && keys.contains(member.key())) {
        return member;
      }
    }
    return null;
  }

  private static boolean isInteger(String key) {
    int at = key.startsWith("-") ? 1 : 0;
    boolean isInteger = at < key.length();
    for (; isInteger && at < key.length(); at++) {
      isInteger = key.charAt(at) >= '0' && key.charAt(at) <= '9';
    }
    return isInteger;
  }
}
