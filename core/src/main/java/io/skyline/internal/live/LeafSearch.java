package io.skyline.internal.live;

/** Lists the leaves of a subtree whose boxes may hold a match for the offered row. */
final class LeafSearch {
  private final Nodes nodes;

  /** The admitted nodes. The leaves among them overwrite the part already read. */
  private int[] queue = {};

  LeafSearch(Nodes nodes) {
    this.nodes = nodes;
  }

  void grow(int maxLeaves) {
    queue = new int[2 * maxLeaves];
  }

  /**
   * Returns how many leaves it found. It goes breadth first and appends by arithmetic: whether a
   * box may hold a match is a coin toss, which a branch would mispredict half the time.
   */
  int run(int top, RowMatcher matcher) {
    long[] corners = nodes.boxes.codes(matcher.corner());
    boolean[] thin = nodes.boxes.thin();
    int[] links = nodes.links;
    int[] admitted = queue;
    admitted[0] = top;
    int queued = matcher.admits(corners[top]);
    int found = 0;
    for (int next = 0; next < queued; next++) {
      int node = admitted[next];
      if (thin[node] && nodes.boxes.keysRuleOut(node, matcher)) {
        continue;
      }
      int left = links[node];
      if (left < 0) {
        admitted[found++] = node;
      } else {
        int leftAdmits = matcher.admits(corners[left]);
        int rightAdmits = matcher.admits(corners[left + 1]);
        admitted[queued] = left;
        admitted[queued + leftAdmits] = left + 1;
        queued += leftAdmits + rightAdmits;
      }
    }
    return found;
  }

  int leaf(int position) {
    return queue[position];
  }
}
