package io.skyline.internal.column;

import io.skyline.InvalidQueryException;
import io.skyline.internal.expression.Node;

/** Some row of a batch has an integer that does not fit, though perhaps where it is not used. */
final class Overflow extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Node node;

  Overflow(Node node) {
    super(null, null, false, false);
    this.node = node;
  }

  InvalidQueryException refusal() {
    return node.error(
        "the result for some row overflows a 64-bit integer. To compute with doubles, which round, start with 1.0*. To spare some rows, use if(condition, a, b).");
  }
}
