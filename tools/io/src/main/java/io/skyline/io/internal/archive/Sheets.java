package io.skyline.io.internal.archive;

import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.terminal.TerminalText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The tables of one file, among which {@code --sheet} chooses.
 *
 * @param noun what one is called, such as "sheet"
 * @param names their names, in order
 * @param passedOver those that are read only if asked for, such as hidden ones
 */
public record Sheets(String noun, List<String> names, BitSet passedOver) {
  private static final int MOST_LISTED = 20;

  /** Returns the index of the one to read. A name counts before a position. */
  public int choose(SourceContext context) {
    String wanted = context.options().sheet();
    if (wanted == null) {
      return first(context);
    }
    int named = indexOf(wanted);
    int placed = wanted.matches("[0-9]{1,9}") ? Integer.parseInt(wanted) - 1 : -1;
    placed = placed < names.size() ? placed : -1;
    if (named < 0 && placed < 0) {
      throw context.error(
          "it has no %s %s. Give --sheet one of %s, or a position from 1 to %d."
              .formatted(noun, TerminalText.quote(wanted), list(names), names.size()));
    }
    if (named >= 0 && placed >= 0 && named != placed) {
      context.notice(
          "--sheet %s was taken as a name. For the %s at that position, give %s."
              .formatted(wanted, noun, quote(placed)));
    } else if (named < 0 && !passedOver.get(0, placed + 1).isEmpty()) {
      context.notice(
          "--sheet %s is %s, since hidden sheets and charts count."
              .formatted(wanted, quote(placed)));
    }
    return named < 0 ? placed : named;
  }

  /** Returns a sentence that offers the others than this one, or nothing if there are none. */
  public String offerOthers(int index) {
    List<String> others = new ArrayList<>(names);
    others.remove(index);
    return others.isEmpty() ? "" : " Give --sheet for another: " + list(others) + ".";
  }

  static String list(List<String> names) {
    String shown =
        names.stream()
            .limit(MOST_LISTED)
            .map(TerminalText::quote)
            .collect(Collectors.joining(", "));
    int more = names.size() - MOST_LISTED;
    return more > 0 ? shown + " and " + more + " more" : shown;
  }

  private int first(SourceContext context) {
    int first = passedOver.nextClearBit(0) % names.size();
    if (names.size() > 1) {
      context.notice("the " + noun + " " + quote(first) + " was read." + offerOthers(first));
    }
    return first;
  }

  private int indexOf(String name) {
    int found = names.indexOf(name);
    for (int index = 0; found < 0 && index < names.size(); index++) {
      found = names.get(index).strip().equalsIgnoreCase(name.strip()) ? index : -1;
    }
    return found;
  }

  private String quote(int index) {
    return TerminalText.quote(names.get(index));
  }
}
