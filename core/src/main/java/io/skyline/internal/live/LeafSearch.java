package io.skyline.internal.live;

/** Lists the leaves of a subtree whose boxes may hold a match for the offered row. */
final class LeafSearch {
  private final Nodes nodes;

  /** The admitted nodes. The leaves among them overwrite the part already read. */
  private final Ints queue;

  LeafSearch(Storage storage, Nodes nodes) {
    this.nodes = nodes;
    queue = storage.newInts();
  }

  void grow(int maxLeaves) {
    queue.grow(2 * maxLeaves);
  }

  /**
   * Returns how many leaves it found. It goes breadth first and appends by arithmetic: whether a
   * box may hold a match is a coin toss, which a branch would mispredict half the time.
   */
  int run(int top, RowMatcher matcher) {
    Longs corners = nodes.boxes.codes(matcher.corner());
    Ints thin = nodes.boxes.thin();
    Ints links = nodes.links;
    Ints admitted = queue;
    admitted.set(0, top);
    int queued = matcher.admits(corners.get(top));
    int found = 0;
    for (int next = 0; next < queued; next++) {
      int node = admitted.get(next);
      if (thin.get(node) != 0 && nodes.boxes.keysRuleOut(node, matcher)) {
        continue;
      }
      int left = links.get(node);
      if (left < 0) {
        admitted.set(found++, node);
      } else {
        int leftAdmits = matcher.admits(corners.get(left));
        int rightAdmits = matcher.admits(corners.get(left + 1));
        admitted.set(queued, left);
        admitted.set(queued + leftAdmits, left + 1);
        queued += leftAdmits + rightAdmits;
      }
    }
    return found;
  }

  int leaf(int position) {
    return queue.get(position);
  }
}
