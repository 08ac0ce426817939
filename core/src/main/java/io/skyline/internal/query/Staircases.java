package io.skyline.internal.query;

import io.skyline.Memory;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Workspace;
import io.skyline.internal.sort.Words;

/**
 * Numbered staircases. Each has points (step, height) of which none covers another, so that heights
 * fall as steps rise.
 *
 * <p>A staircase is a treap: a search tree by step, and a heap by a random priority, which keeps it
 * about log n deep in whatever order the points come. A node is four words, and is known by the
 * index of its first. A <em>link</em> is the index of a word that holds a node, or {@link #NONE}.
 */
final class Staircases {
  private static final long NONE = -1;
  private static final int STEP = 0;
  private static final int HEIGHT = 1;
  private static final int LEFT = 2;
  private static final int RIGHT = 3;
  private static final int NODE_WORDS = 4;
  private static final long ROOT_LINK = 0;

  private final Buffer buffer;
  private final Buffer rootBuffer;

  /** Word 0 is the link to the root of the staircase that is being changed. The nodes follow. */
  private Memory words;

  /** By staircase. */
  private Memory roots;

  private long count;
  private long nextNode;

  Staircases(Workspace workspace) {
    buffer = workspace.newBuffer();
    words = buffer.memory();
    rootBuffer = workspace.newBuffer();
    roots = rootBuffer.memory();
  }

  void clear() {
    count = 0;
    nextNode = NODE_WORDS;
  }

  /** Makes room for this many more points. */
  void reserve(int points) {
    words = buffer.extend(nextNode + (long) points * NODE_WORDS);
  }

  /** Adds this many empty staircases. */
  void open(int more) {
    roots = rootBuffer.extend(count + more);
    for (int i = 0; i < more; i++) {
      roots.set(count++, NONE);
    }
  }

  /** Adds a point to a staircase that does not cover it. */
  void add(long staircase, long step, long height) {
    words.set(ROOT_LINK, roots.get(staircase));
    insert(step, height);
    roots.set(staircase, words.get(ROOT_LINK));
  }

  /**
   * A node that is worse than the point in both ends the search: whatever covered the point would
   * cover it.
   */
  boolean covers(long staircase, long step, long height) {
    Memory nodes = words;
    for (long node = roots.get(staircase); node != NONE; ) {
      boolean isNoLater = nodes.get(node + STEP) <= step;
      if (nodes.get(node + HEIGHT) <= height) {
        if (isNoLater) {
          return true;
        }
        node = nodes.get(node + LEFT);
      } else if (isNoLater) {
        node = nodes.get(node + RIGHT);
      } else {
        return false;
      }
    }
    return false;
  }

  /** Adds a point that no node covers, and drops the nodes that it covers. */
  private void insert(long step, long height) {
    long priority = Words.mix(nextNode);
    long link = ROOT_LINK;
    long node = words.get(link);
    while (node != NONE && !isCovered(node, step, height) && Words.mix(node) > priority) {
      link = node + LEFT + (Words.signOfLess(words.get(node + STEP), step) >>> 63);
      node = words.get(link);
    }
    // The point takes the place of a node that it covers, and with it that node's priority.
    long added = node;
    if (node == NONE || !isCovered(node, step, height)) {
      added = nextNode;
      nextNode += NODE_WORDS;
      words.set(link, added);
    }
    split(node, step, height, added);
    words.set(added + STEP, step);
    words.set(added + HEIGHT, height);
  }

  /**
   * Hangs a subtree's nodes before the point on a parent's left, and those after it on its right.
   */
  private void split(long root, long step, long height, long parent) {
    long before = parent + LEFT;
    long after = parent + RIGHT;
    long node = root;
    while (node != NONE && !isCovered(node, step, height)) {
      if (words.get(node + STEP) < step) {
        words.set(before, node);
        before = node + RIGHT;
        node = words.get(before);
      } else {
        words.set(after, node);
        after = node + LEFT;
        node = words.get(after);
      }
    }
    keepBelow(node == NONE ? NONE : words.get(node + LEFT), STEP, step, before);
    keepBelow(node == NONE ? NONE : words.get(node + RIGHT), HEIGHT, height, after);
  }

  /** Hangs on a link the nodes of a subtree whose step, or whose height, is below a bound. */
  private void keepBelow(long root, int field, long bound, long firstLink) {
    int higher = field == STEP ? RIGHT : LEFT;
    int lower = field == STEP ? LEFT : RIGHT;
    long link = firstLink;
    for (long node = root; node != NONE; ) {
      if (words.get(node + field) < bound) {
        words.set(link, node);
        link = node + higher;
        node = words.get(link);
      } else {
        node = words.get(node + lower);
      }
    }
    words.set(link, NONE);
  }

  private boolean isCovered(long node, long step, long height) {
    return (Words.signOfLess(words.get(node + STEP), step)
            | Words.signOfLess(words.get(node + HEIGHT), height))
        >= 0;
  }
}
