package io.skyline.io.internal.document;

import io.skyline.io.internal.document.Candidate.Shape;
import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.terminal.TerminalText;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses the table of a document, and says so wherever another choice was possible. */
final class CandidateChoice {
  /** Keys under which a document describes its table, as Google Benchmark and pandas do. */
  private static final List<String> DESCRIPTIONS =
      List.of("context.", "schema.", "meta.", "metadata.", "machine_info.");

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
    Shape shape = path.shape();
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
    if (line.isOnlyObject() && (best.isEmpty() || !outweighsOneRow(best.get(0)))) {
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
          "it has rows in several places. Choose one with --json-path: " + list(best) + ".");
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
    boolean looksLikeLines = line.looksLikeJsonLines(context);
    if (table.shape() == Shape.SPLIT
        || (table.isArray() && table.outline().kinds == Kinds.OBJECT)) {
      return !looksLikeLines || !root.hasScalars();
    }
    if (table.isArray()) {
      return !looksLikeLines && !root.hasScalars();
    }
    boolean isFrame = root.kinds == Kinds.OBJECT && (root.hasIntegerKeys || root.haveIntegerKeys);
    return table.outline().offset == root.offset
        && (isFrame || (line.isCompact() && !looksLikeLines));
  }

  private void remarkOnRest(Candidate table) {
    String chosen = "the rows were taken from " + JsonPath.show(table.path()) + ". ";
    if (table.isArray() && !objects.isEmpty()) {
      context.notice(chosen + "For others, give --json-path " + list(objects) + ".");
    } else if (table.outline().offset != survey.root.offset
        && (!table.isArray() || (line.isOnlyObject() && survey.root.hasScalars()))) {
      context.notice(chosen + "If the whole object is one row, give --json-path '.'.");
    }
  }

  /** Where no sign tells, what is not written as pandas writes has a member for each row. */
  private Candidate oriented(Candidate table) {
    if (!table.isGuess()) {
      return table;
    }
    Outline outline = table.outline();
    boolean hasColumns =
        table.shape() == Shape.COLUMNS && (line.isCompact() || outline.haveIntegerKeys || outline.hasIntegerKeys);
    String key = TerminalText.quote(outline.members.get(0).key());
    context.notice(
        "%s and the keys beside it were read as %s. If they are %s, give --json-path %s."
            .formatted(
                key,
                hasColumns ? "columns" : "rows",
                hasColumns ? "rows" : "columns",
                JsonPath.show(outline.pathOf(hasColumns ? "*" : "*.*"))));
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
    return candidates.stream()
        .map(table -> JsonPath.show(table.path()))
        .collect(Collectors.joining(" or "));
  }
}
