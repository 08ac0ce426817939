package io.skyline.cli.internal.option;

import java.util.Locale;
import java.util.StringJoiner;

/** Reads an option whose values are the constants of an enum, spelled as in {@code sdi-bfs}. */
public final class Choices {
  private Choices() {}

  public static <E extends Enum<E>> E parse(String option, String text, E[] choices) {
    StringJoiner known = new StringJoiner(", ");
    for (E choice : choices) {
      if (spell(choice).equalsIgnoreCase(text)) {
        return choice;
      }
      known.add(spell(choice));
    }
    throw new UsageException(option + " is one of " + known + ", not '" + text + "'.");
  }

  public static String spell(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
