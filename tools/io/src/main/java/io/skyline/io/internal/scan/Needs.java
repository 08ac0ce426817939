package io.skyline.io.internal.scan;

import io.skyline.internal.expression.Content;
import io.skyline.internal.expression.Node;
import io.skyline.internal.expression.Operator;
import io.skyline.io.ColumnRequest;
import io.skyline.io.ColumnRequest.Use;
import io.skyline.io.internal.value.LiteralParser;
import java.util.List;

/** Decides how a column must be read for what an expression does with it. */
final class Needs {
  private Needs() {}

  /** Returns the request for the operand at an index, which is a column of the source. */
  static ColumnRequest of(Node parent, int index, FileNames names) {
    Operator operator = parent.operator();
    int position = parent.operand(index).column();
    if (parent.isPlainComparison()) {
      return ofComparison(parent, names);
    }
    if (operator == Operator.IS_MISSING) {
      return names.contentOf(position) == Content.TEXT
          ? ColumnRequest.inferred(position)
          : valuesIfAllAre(position, "0");
    }
    boolean isChoice = operator.chooses() && !(operator == Operator.IF && index == 0);
    if (!isChoice && !operator.isComparison()) {
      return ColumnRequest.values(position);
    }
    List<Node> peers =
        parent.operands().subList(operator == Operator.IF ? 1 : 0, parent.operands().size());
    boolean hasText = false;
    for (Node peer : peers) {
      hasText |= isText(peer, names);
    }
    // Beside a text, a number can be equal to it or stand in for it, but has no order with it.
    boolean suitsText = isChoice || operator.isEquality();
    return hasText && (suitsText || names.contentOf(position) == Content.TEXT)
        ? ColumnRequest.text(position)
        : ColumnRequest.values(position);
  }

  /** Returns the request for a column that is a whole expression. */
  static ColumnRequest asItIs(int position, FileNames names) {
    return names.contentOf(position) == Content.TEXT
        ? ColumnRequest.inferred(position)
        : ColumnRequest.values(position);
  }

  /** Single quotes ask for the order of texts, unless every cell is a value. */
  static ColumnRequest ofComparison(Node comparison, FileNames names) {
    int position = comparison.operand(0).column();
    Node value = comparison.operand(1);
    ColumnRequest request =
        ColumnRequest.forFilter(position, comparison.operator().comparison(), value.text());
    if (value.operator() != Operator.TEXT || request.use() != Use.VALUES) {
      return request;
    }
    return names.contentOf(position) == Content.TEXT && !names.holdsPlainValues(position)
        ? new ColumnRequest(position, Use.INFERRED, List.of(value.text()))
        : valuesIfAllAre(position, value.text());
  }

  /** A request for values that names any text lets other cells make the column text. */
  private static ColumnRequest valuesIfAllAre(int position, String named) {
    return new ColumnRequest(position, Use.VALUES, List.of(named));
  }

  private static boolean isText(Node node, FileNames names) {
    return node.isUntyped()
        ? LiteralParser.isWord(node.text())
        : names.contentOf(node) == Content.TEXT && !names.isEmpty(node);
  }
}
