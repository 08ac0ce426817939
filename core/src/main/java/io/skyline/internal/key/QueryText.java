package io.skyline.internal.key;

import io.skyline.Criterion;
import io.skyline.Filter;
import io.skyline.Query;
import io.skyline.Score;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a query as the Java calls that make it. */
public final class QueryText {
  private QueryText() {}

  public static String of(Query query) {
    StringBuilder text = new StringBuilder("new Query()");
    for (QueryPart part : QueryPart.values()) {
      if (part.isUsedBy(query)) {
        callsFor(part, query).forEach(text::append);
      }
    }
    return text.toString();
  }

  private static List<String> callsFor(QueryPart part, Query query) {
    return switch (part) {
      case CRITERIA -> query.criteria().stream().map(QueryText::criterion).toList();
      case CATEGORIES -> List.of();
      case GROUPS -> List.of(call("by", query.groups().toArray()));
      case FILTERS -> query.filters().stream().map(QueryText::filter).toList();
      case CONDITIONS -> query.conditions().stream().map(text -> call("where", text)).toList();
      case LETS ->
          query.lets().entrySet().stream()
              .map(let -> call("let", let.getKey(), let.getValue()))
              .toList();
      case EPSILON -> query.epsilons().keySet().stream().map(name -> epsilon(query, name)).toList();
      case RANKING -> List.of(ranking(query));
      case SCORING -> scoring(query);
      case DISTINCT -> List.of(call("distinct"));
      case MISSING_POLICY -> List.of(call("missing", query.missingPolicy()));
    };
  }

  private static String criterion(Criterion criterion) {
    if (criterion.categories().isEmpty()) {
      return call(criterion.maximized() ? "max" : "min", criterion.column());
    }
    List<String> arguments = new ArrayList<>(criterion.categories());
    arguments.add(0, criterion.column());
    return call("order", arguments.toArray());
  }

  private static String filter(Filter filter) {
    return call("where", filter.column(), filter.comparison(), filter.value());
  }

  private static String epsilon(Query query, String column) {
    String method = query.hasRelativeEpsilon(column) ? "relativeEpsilon" : "epsilon";
    return call(method, column, query.epsilons().getOrDefault(column, 0.0));
  }

  private static String ranking(Query query) {
    String name = query.ranking().name().toLowerCase(Locale.ROOT);
    return query.rankingLimit() == Long.MAX_VALUE && name.equals("layers")
        ? call("allLayers")
        : call(name, query.rankingLimit());
  }

  private static List<String> scoring(Query query) {
    List<String> calls = new ArrayList<>();
    query.weights().forEach((column, weight) -> calls.add(call("weight", column, weight)));
    if (query.score() != Score.DISTANCE) {
      calls.add(call("score", query.score()));
    }
    return calls;
  }

  private static String call(String method, Object... arguments) {
    return List.of(arguments).stream()
        .map(argument -> argument instanceof String text ? quoted(text) : argument.toString())
        .collect(Collectors.joining(", ", "." + method + "(", ")"));
  }

  /** A name must not start a line in a log, or a command in a terminal. */
  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      switch (Character.getType(next)) {
        case Character.CONTROL,
            Character.FORMAT,
            Character.LINE_SEPARATOR,
            Character.PARAGRAPH_SEPARATOR ->
            quoted.append("\\u%04x".formatted((int) next));
        default -> quoted.append(next == '"' || next == '\\' ? "\\" : "").append(next);
      }
    }
    return quoted.append('"').toString();
  }
}
