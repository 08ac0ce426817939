package io.skyline.io.internal.scan;

import io.skyline.Comparison;
import io.skyline.Filter;
import io.skyline.internal.expression.Content;
import io.skyline.internal.expression.Node;
import io.skyline.internal.expression.Operator;
import io.skyline.internal.expression.Parser;
import io.skyline.io.ColumnRequest;
import io.skyline.io.ColumnRequest.Use;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.TableReader;
import io.skyline.io.internal.terminal.TerminalText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * The computed columns and conditions over a source, parsed, and the slots that they read. In a
 * table they follow the slots: first the computed columns, then a column of booleans for each
 * condition.
 */
final class Expressions {
  /** A text that never occurs is looked for in every row, so only the first few are. */
  private static final int MOST_WATCHED = 8;

  final FileNames names;
  final List<String> letNames = new ArrayList<>();
  final List<Node> lets = new ArrayList<>();
  final List<String> conditionNames = new ArrayList<>();
  final List<Node> conditions = new ArrayList<>();

  /** The comparisons with one value, of which a misspelling or a doubtful scale gets a notice. */
  final List<SlotFilter> watched = new ArrayList<>();

  /** The values that may have meant something else, and are compared where no one watches. */
  private final List<Node> doubtful = new ArrayList<>();

  final SourceContext context;
  final Slots slots;
  private final int stored;
  private final IdentityHashMap<Node, Integer> slotOfReference = new IdentityHashMap<>();

  /** Takes the names of the source's columns and fields. */
  Expressions(TableReader reader, List<String> columns, Slots slots) {
    this.slots = slots;
    context = reader.context();
    stored = columns.size();
    names = new FileNames(reader, columns, lets);
  }

  /** Takes expressions by their names. */
  void addLets(Map<String, String> texts) {
    for (Map.Entry<String, String> let : texts.entrySet()) {
      Node expression = Parser.expression(let.getValue(), names);
      names.addComputed(let.getKey());
      letNames.add(let.getKey());
      lets.add(expression);
    }
  }

  void addCondition(Node condition) {
    String name = condition.source();
    do {
      // No name of a file ends in a space.
      name += " ";
    } while (conditionNames.contains(name) || letNames.contains(name));
    conditionNames.add(name);
    conditions.add(condition);
  }

  /** Requests the columns that all the expressions read. */
  void request() {
    for (Node let : lets) {
      if (isStored(let)) {
        slotOfReference.put(let, slots.exactly(Needs.asItIs(let.column(), names)));
      }
      requestOperands(let);
    }
    for (Node condition : conditions) {
      if (isStored(condition)) {
        slotOfReference.put(condition, slots.exactly(ColumnRequest.values(condition.column())));
      }
      requestOperands(condition);
    }
  }

  boolean isStored(Node node) {
    return node.operator() == Operator.COLUMN && node.column() < stored;
  }

  int slotOf(Node storedColumn) {
    return Objects.requireNonNull(slotOfReference.get(storedColumn));
  }

  /** Returns the index among the lets of a reference to one. */
  int letOf(Node computedColumn) {
    return computedColumn.column() - stored;
  }

  /** Returns the slots that an expression reads, itself or through computed columns. */
  List<Integer> slotsOf(Node expression) {
    Set<Integer> found = new TreeSet<>();
    for (Node node : reachedFrom(expression)) {
      if (isStored(node)) {
        found.add(slotOf(node));
      }
    }
    return List.copyOf(found);
  }

  boolean readsValues(Node expression) {
    for (int slot : slotsOf(expression)) {
      if (slots.at(slot).use() == Use.VALUES) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether making a cell missing can give the expression a value that it did not have. */
  boolean fillsGaps(Node expression) {
    for (Node node : reachedFrom(expression)) {
      if (node.operator() == Operator.COALESCE || node.operator() == Operator.IS_MISSING) {
        return true;
      }
    }
    return false;
  }

  private List<Node> reachedFrom(Node expression) {
    List<Node> nodes = new ArrayList<>(List.of(expression));
    Set<Integer> visited = new HashSet<>();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      nodes.addAll(node.operands());
      if (node.operator() == Operator.COLUMN && !isStored(node) && visited.add(letOf(node))) {
        nodes.add(lets.get(letOf(node)));
      }
    }
    return nodes;
  }

  private void requestOperands(Node node) {
    for (int index = 0; index < node.operands().size(); index++) {
      Node operand = node.operand(index);
      if (isStored(operand)) {
        slotOfReference.put(operand, slots.exactly(Needs.of(node, index, names)));
      }
      requestOperands(operand);
    }
    if (node.isPlainComparison() && isStored(node.operand(0)) && watched.size() < MOST_WATCHED) {
      Node value = node.operand(1);
      Comparison comparison = node.operator().comparison();
      // Whether != excludes anything is no fact of the whole condition.
      Comparison told = comparison == Comparison.NOT_EQUAL ? Comparison.EQUAL : comparison;
      Filter filter = new Filter(node.operand(0).text(), told, value.text());
      watched.add(new SlotFilter(filter, slotOf(node.operand(0)), value.hint()));
    } else if (node.operator().isComparison()
        && !node.operand(1).hint().isEmpty()
        && names.contentOf(node.operand(0)) == Content.TEXT
        && !holdsText(node.operand(0), node.operand(1).text())) {
      doubtful.add(node.operand(1));
    }
  }

  private boolean holdsText(Node expression, String text) {
    for (Node node : reachedFrom(expression)) {
      if (node.operator() == Operator.TEXT && node.text().equals(text)) {
        return true;
      }
    }
    return false;
  }

  void noticeDoubtfulTexts() {
    for (Node value : doubtful) {
      context.notice(TerminalText.quote(value.text()) + " was read as a text." + value.hint());
    }
  }
}
