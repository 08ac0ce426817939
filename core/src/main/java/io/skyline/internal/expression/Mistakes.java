package io.skyline.internal.expression;

import java.util.ArrayList;
import java.util.List;

/** The words for a name that means nothing. */
final class Mistakes {
  private Mistakes() {}

  static String noColumn(String name, Place place, Names names) {
    String unquoted = unquotedName(name, place, names);
    if (!unquoted.isEmpty()) {
      return unquoted;
    }
    String suggestion = Nearest.suggestion(name, names.all());
    return "there is no column '%s'.%s %s"
        .formatted(
            name,
            suggestion.isEmpty() ? " A text goes in single quotes." : suggestion,
            names.describe());
  }

  static String noFunction(String name, Place place, Names names) {
    String unquoted = unquotedName(name, place, names);
    if (!unquoted.isEmpty()) {
      return unquoted;
    }
    List<String> functions = new ArrayList<>();
    for (Operator operator : Operator.values()) {
      if (operator.isFunction()) {
        functions.add(operator.spelling());
      }
    }
    return "there is no function '%s'.%s The functions are %s."
        .formatted(name, Nearest.suggestion(name, functions), String.join(", ", functions));
  }

  static String wrongCount(Operator function, int given) {
    return "%s takes %d%s, not %d."
        .formatted(
            function.spelling(),
            function.fewestArguments,
            function.mostArguments > function.fewestArguments
                ? " or " + function.mostArguments + " arguments"
                : function.mostArguments == 1 ? " argument" : " arguments",
            given);
  }

  /** The word may be the start of a longer name, typed rightly or nearly so. */
  private static String unquotedName(String word, Place place, Names names) {
    String text = place.text();
    for (String name : names.all()) {
      if (name.length() > word.length()
          && text.regionMatches(true, place.index(), name, 0, name.length())) {
        return "the name '" + name + "' needs double quotes here.";
      }
    }
    int end = place.index();
    while (end < text.length() && "<>=!*/+".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    String typed = text.substring(place.index(), end).strip();
    String suggestion = Nearest.suggestion(typed, names.all());
    return typed.length() <= word.length() || !typed.startsWith(word) || suggestion.isEmpty()
        ? ""
        : "there is no column '" + typed + "'." + suggestion + " " + names.describe();
  }
}
