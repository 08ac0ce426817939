package io.skyline.io.internal.document;

import io.skyline.io.internal.document.Candidate.Shape;
import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.terminal.TerminalText;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses the table of a document, and says so wherever another choice was possible. */
final class CandidateChoice {
  /** Keys under which a document describes its table, as Google Benchmark and pandas do. */
  private static final List<String> DESCRIPTIONS =
      List.of("context.", "schema.", "meta.", "metadata.", "machine_info.");

  /** Keys that usually hold the rows of a document, rather than a detail of one row. */
  private static final List<String> WRAPPERS =
      List.of(
          "results",
          "result",
          "benchmarks",
          "data",
          "rows",
          "items",
          "records",
          "entries",
          "values",
          "value",
          "runs",
          "trials",
          "measurements",
          "features",
          "hits",
          "elements",
          "list",
          "table");

  private static final String AS_ONE_ROW = "If the whole object is one row, give --json-path '.'.";

  private final Survey survey;
  private final FirstLine line;
  private final SourceContext context;
  private final List<Candidate> arrays;
  private final List<Candidate> objects;

  CandidateChoice(Survey survey, FirstLine line, SourceContext context) {
    this.survey = survey;
    this.line = line;
    this.context = context;
    arrays = withoutDescriptions(survey.arrays);
    objects = withoutDescriptions(survey.objects);
  }

  /** Returns the table that a path leads to. */
  Candidate at(JsonPath path) {
    if (survey.rootCount > 1) {
      throw context.error("it holds several JSON objects, each of them a row. Drop --json-path.");
    }
    Outline outline = survey.wanted;
    if (outline == null) {
      String tables = list(arrays.isEmpty() ? objects : arrays);
      throw context.error(
          "--json-path %s leads to no array or object. %s"
              .formatted(
                  TerminalText.quote(path.typed()),
                  tables.isEmpty() ? "Drop it." : "The document has rows at " + tables + "."));
    }
    for (Candidate array : survey.arrays) {
      if (array.shape() == Shape.SPLIT && array.path().equals(path.keys())) {
        return array;
      }
    }
    if (outline.isArray) {
      return new Candidate(outline, Shape.ITEMS);
    }
    Shape shape = path.shape() == null && path.keys().isEmpty() ? Shape.OBJECTS : path.shape();
    if (shape == Shape.COLUMNS && !hasColumns(outline)) {
      throw context.error(
          "the members of %s are not objects or arrays with the same keys, so they cannot be columns. Drop the last '.*'."
              .formatted(JsonPath.show(path.keys())));
    }
    Candidate table = shape == null ? Candidate.of(outline) : new Candidate(outline, shape);
    return table == null ? new Candidate(outline, Shape.OBJECTS) : oriented(table);
  }

  /** Returns the only table, or null if the text is JSON Lines with one row. */
  @Nullable Candidate find() {
    Outline root = survey.root;
    if (root.isArray || survey.rootCount > 1) {
      return new Candidate(root, root.isArray ? Shape.ITEMS : Shape.OBJECTS);
    }
    List<Candidate> best = arrays.isEmpty() ? objects : arrays;
    if (line.isOnlyObject() && best.stream().noneMatch(this::outweighsOneRow)) {
      if (!best.isEmpty()) {
        context.notice(
            "it was read as one row of JSON Lines. For the rows inside it, give --json-path "
                + list(best)
                + ".");
      }
      return null;
    }
    if (best.size() > 1) {
      throw context.error(
          "it has rows in several places. Choose one with --json-path: "
              + list(best)
              + "."
              + orOneRow());
    }
    if (best.isEmpty()) {
      return emptyArrayOr(new Candidate(root, Shape.OBJECTS));
    }
    remarkOnRest(best.get(0));
    return oriented(best.get(0));
  }

  /**
   * An object on one line is also a row of JSON Lines, and stays one unless the signs are clear.
   */
  private boolean outweighsOneRow(Candidate table) {
    Outline root = survey.root;
    if (context.isOneOfSeveral()) {
      return false;
    }
    if (!table.isArray()) {
      boolean isAsPandasWrites = line.isCompact() && survey.endsAtBracket;
      return isWhole(table) && (isNumberedFrame() || isAsPandasWrites);
    }
    if (table.shape() != Shape.SPLIT && !isWrapped(table) && hasPlainValues()) {
      return false;
    }
    boolean looksLikeLines = line.looksLikeJsonLines(context);
    return (table.shape() == Shape.SPLIT || table.outline().kinds == Kinds.OBJECT)
        ? !looksLikeLines || !root.hasScalars()
        : !looksLikeLines && !root.hasScalars();
  }

  private boolean isWhole(Candidate table) {
    return table.outline().offset == survey.root.offset;
  }

  private boolean isNumberedFrame() {
    Outline root = survey.root;
    return root.kinds == Kinds.OBJECT && (root.hasIntegerKeys || root.haveIntegerKeys);
  }

  private static boolean isWrapped(Candidate table) {
    String key = table.path().substring(table.path().lastIndexOf('.') + 1);
    return WRAPPERS.contains(key.toLowerCase(Locale.ROOT));
  }

  /** Returns whether the object has values of its own, directly or in objects such as "config". */
  private boolean hasPlainValues() {
    boolean hasValues = survey.root.hasScalars();
    for (Outline.Member member : survey.root.members) {
      hasValues |=
          member.kind() == Kinds.OBJECT
              && (member.innerKinds() & ~Kinds.NESTED) != 0
              && !DESCRIPTIONS.contains(member.key() + ".");
    }
    return hasValues;
  }

  private void remarkOnRest(Candidate table) {
    String chosen = "the rows were taken from " + JsonPath.show(table.path()) + ". ";
    if (table.isArray() && !objects.isEmpty()) {
      context.notice(chosen + "For others, give --json-path " + list(objects) + "." + orOneRow());
    } else if (!isWhole(table) && (!table.isArray() || (line.isOnlyObject() && hasPlainValues()))) {
      context.notice(chosen + AS_ONE_ROW);
    } else if (line.isOnlyObject() && !table.isArray() && !table.isGuess() && !isNumberedFrame()) {
      context.notice("the object was read as a table. " + AS_ONE_ROW);
    }
  }

  /** Returns the end of a message about an object that is also a row of JSON Lines, or nothing. */
  private String orOneRow() {
    return line.isOnlyObject() ? " " + AS_ONE_ROW : "";
  }

  /** Where no sign tells, what is not written as pandas writes has a member for each row. */
  private Candidate oriented(Candidate table) {
    if (!table.isGuess()) {
      return table;
    }
    Outline outline = table.outline();
    boolean hasColumns =
        table.shape() == Shape.COLUMNS
            && (line.isCompact() || outline.haveIntegerKeys || outline.hasIntegerKeys);
    String key = TerminalText.quote(outline.members.get(0).key());
    context.notice(
        "%s and the keys beside it were read as %s. If they are %s, give --json-path %s.%s"
            .formatted(
                key,
                hasColumns ? "columns" : "rows",
                hasColumns ? "rows" : "columns",
                JsonPath.show(outline.pathOf(hasColumns ? "*" : "*.*")),
                orOneRow()));
    return new Candidate(outline, hasColumns ? Shape.COLUMNS : Shape.MEMBERS);
  }

  /** An object that has only descriptions beside an empty array is a table without rows. */
  private Candidate emptyArrayOr(Candidate oneRow) {
    for (Outline.Member member : survey.root.members) {
      if (member.kind() == Kinds.ARRAY && member.size() == 0 && !survey.root.hasScalars()) {
        return new Candidate(new Outline(member.key(), member.offset(), true), Shape.ITEMS);
      }
    }
    return oneRow;
  }

  private static boolean hasColumns(Outline object) {
    return object.haveSameKeys
        && object.members.size() >= Math.min(object.size, Limits.JSON_PARALLEL_COLUMNS)
        && (object.kinds == Kinds.OBJECT || object.kinds == Kinds.ARRAY);
  }

  private static List<Candidate> withoutDescriptions(List<Candidate> candidates) {
    return candidates.stream()
        .filter(table -> DESCRIPTIONS.stream().noneMatch((table.path() + ".")::startsWith))
        .toList();
  }

  private static String list(List<Candidate> candidates) {
    return candidates.stream().map(CandidateChoice::showPath).collect(Collectors.joining(" or "));
  }

  /** The whole object is a table only with stars, since a point makes it one row. */
  private static String showPath(Candidate table) {
    if (table.isArray() || !table.path().isEmpty()) {
      return JsonPath.show(table.path());
    }
    if (table.isGuess()) {
      return "'*' or '*.*'";
    }
    return table.shape() == Shape.COLUMNS ? "'*.*'" : "'*'";
  }
}
