package io.skyline.io.internal.write;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ITEM;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.Allocator;
import io.skyline.Memory;
import io.skyline.internal.sort.RadixSort;
import io.skyline.io.internal.source.SourceContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

/**
 * An order of the positions of some rows, in 32 bytes a row of the file's working memory. Each sort
 * keeps ties as they were, so the caller sorts by the last key first.
 */
final class RowOrder {
  /** A key holds this many characters, each plus one so that the end of a text comes first. */
  private static final int CHARS_A_KEY = 3;

  private static final int BITS_A_CHAR = Character.SIZE + 1;

  private final long size;
  private final Memory entries;
  private final Memory scratch;
  private final RadixSort sort;

  RowOrder(long size, SourceContext context) {
    this.size = size;
    Allocator allocator = context.options().allocator();
    entries = context.own(allocator.allocate(Math.max(1, size * ENTRY_WORDS)));
    scratch = context.own(allocator.allocate(Math.max(1, RadixSort.scratchWords(size))));
    sort = new RadixSort(context.workers());
    for (long at = 0; at < size; at++) {
      entries.set(at * ENTRY_WORDS + ITEM, at);
    }
  }

  /** Returns the position of the row that has this many before it. */
  long position(long at) {
    return entries.get(at * ENTRY_WORDS + ITEM);
  }

  /** Missing cells go last in either direction. */
  void sortBy(SortColumn column, boolean descending) {
    long present = 0;
    for (long at = 0; at < size; at++) {
      boolean isMissing = column.isMissing(position(at));
      setKey(at, isMissing ? 1 : 0);
      present += isMissing ? 0 : 1;
    }
    if (present < size) {
      sort.sort(entries, 0, size, scratch);
    }
    long flip = descending ? -1 : 0;
    if (column.isText()) {
      sortTexts(column, present, flip);
    } else if (present > 1) {
      for (long at = 0; at < present; at++) {
        setKey(at, column.key(position(at)) ^ flip);
      }
      sort.sort(entries, 0, present, scratch);
    }
  }

  /** Sorts by the first characters that differ, and then each run that ties on those likewise. */
  private void sortTexts(SortColumn column, long end, long flip) {
    // Each is a sorted range, as its start and end, whose runs of equal keys are still to be
    // sorted.
    Deque<long[]> ranges = new ArrayDeque<>();
    if (sortByFirstDifference(column, 0, end, flip)) {
      ranges.push(new long[] {0, end});
    }
    while (!ranges.isEmpty()) {
      long[] range = ranges.element();
      long from = range[0];
      long to = from + 1;
      while (to < range[1] && key(to) == key(from)) {
        to++;
      }
      range[0] = to;
      if (to == range[1]) {
        ranges.pop();
      }
      if (sortByFirstDifference(column, from, to, flip)) {
        ranges.push(new long[] {from, to});
      }
    }
  }

  /** Returns false if the texts of the range are all equal. */
  private boolean sortByFirstDifference(SortColumn column, long from, long to, long flip) {
    int common = Integer.MAX_VALUE;
    String first = to - from > 1 ? textAt(column, from) : "";
    for (long at = from + 1; at < to && common > 0; at++) {
      common = Math.min(common, firstDifference(first, textAt(column, at)));
    }
    if (common == Integer.MAX_VALUE) {
      return false;
    }
    for (long at = from; at < to; at++) {
      setKey(at, keyOf(textAt(column, at), common) ^ flip);
    }
    sort.sort(entries, from, to, scratch);
    return true;
  }

  /** Returns the largest int for equal texts. */
  private static int firstDifference(String one, String other) {
    int at = 0;
    while (at < one.length() && at < other.length() && one.charAt(at) == other.charAt(at)) {
      at++;
    }
    return at == one.length() && at == other.length() ? Integer.MAX_VALUE : at;
  }

  private static long keyOf(String text, int start) {
    long key = 0;
    for (int at = start; at < start + CHARS_A_KEY; at++) {
      key = key << BITS_A_CHAR | (at < text.length() ? text.charAt(at) + 1 : 0);
    }
    return key;
  }

  private String textAt(SortColumn column, long at) {
    return Objects.requireNonNull(column.text(position(at)));
  }

  private long key(long at) {
    return entries.get(at * ENTRY_WORDS + KEY);
  }

  private void setKey(long at, long key) {
    entries.set(at * ENTRY_WORDS + KEY, key);
  }
}
