package io.skyline.io.internal.markdown;

import java.util.regex.Pattern;

/**
 * Takes emphasis, code marks, links and the tags of styles off a cell. What changes a meaning stays
 * as typed: {@code ~~5~~}, {@code 5<sup>2</sup>} and {@code 2*3*4}.
 */
final class Markup {
  /** The patterns take quadratic time at worst, so a longer cell stays as typed. */
  private static final int LONGEST_CELL = 2000;

  private static final int DEEPEST_TAGS = 4;

  private static final String PUNCTUATION = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

  /** Unicode keeps 32 characters from here on for internal use: one for each punctuation mark. */
  private static final char FIRST_STAND_IN = '\ufdd0';

  private static final Pattern LITERAL = Pattern.compile("\\\\(\\p{Punct})|(?<!`)(`++)(.+?)\\2");
  private static final Pattern LINK =
      Pattern.compile("!?\\[([^\\[\\]]*+)]\\((?:[^()]++|\\([^()]*+\\)){0,20}\\)");
  private static final Pattern REFERENCE =
      Pattern.compile("(?<![\\w\\]])\\[([^\\[\\]]++)]\\[[^\\[\\]]*+]");
  private static final Pattern BREAK = Pattern.compile(" *+(?:<br ?/?> *+){1,20}");

  /** A space in its place would make one number of two, as in 640 320. A time may follow a date. */
  private static final Pattern BREAK_BETWEEN_NUMBERS =
      Pattern.compile("(?<=\\d)" + BREAK.pattern() + "(?=\\d)(?!\\d\\d?:)");

  /** Only a closed tag in lower case is HTML, so that {@code Box<A>} keeps its parameter. */
  private static final Pattern TAG =
      Pattern.compile(
          "<(a|b|i|u|em|strong|ins|code|span|mark|font|small)(?: [^<>]*+)?>(.*?)</\\1>");

  private static final Pattern SPREAD =
      Pattern.compile(" ?<(su[bp]|small)> ?((?:\u00b1|&plusmn;|\\+/-)[^<>]*+)</\\1>");

  /** A name such as Python's {@code __init__}, which Markdown would take for bold type. */
  private static final Pattern SPECIAL_NAME = Pattern.compile("(?<!\\w)__[a-z][a-z0-9_]+__(?!\\w)");

  private static final Pattern STARS =
      Pattern.compile("(?<![\\p{L}\\p{N}*])(\\*{1,3})([^*\\s](?:.*?[^*\\s])??)\\1(?![\\p{N}*])");
  private static final Pattern UNDERSCORES =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}_])(_{1,3})([^_\\s](?:.*?[^_\\s])??)\\1(?![\\p{L}\\p{N}_])");
  private static final String[][] ENTITIES = {
    {"&nbsp;", " "},
    {"&lt;", "<"},
    {"&gt;", ">"},
    {"&quot;", "\""},
    {"&#39;", "'"},
    {"&#124;", "|"},
    {"&plusmn;", "\u00b1"},
    {"&amp;", "&"}
  };

  private Markup() {}

  /** Strips a cell of a row, in which no two labels may become the same. */
  static String strip(String cell) {
    return strip(cell, true);
  }

  /** Strips a heading or the name of a column, where {@code __cost__} is bold type. */
  static String stripName(String name) {
    return strip(name, false);
  }

  private static String strip(String cell, boolean keepsSpecialNames) {
    if (cell.length() > LONGEST_CELL || !mayHaveMarkup(cell)) {
      return cell;
    }
    String text =
        LITERAL.matcher(cell).replaceAll(match -> hide(match.group(match.start(1) < 0 ? 3 : 1)));
    if (keepsSpecialNames) {
      text = SPECIAL_NAME.matcher(text).replaceAll(match -> hide(match.group()));
    }
    // Twice, for a picture inside a link, and for one emphasis inside another.
    for (int round = 0; round < 2; round++) {
      text = LINK.matcher(text).replaceAll("$1");
      text = STARS.matcher(text).replaceAll("$2");
      text = UNDERSCORES.matcher(text).replaceAll("$2");
    }
    text = REFERENCE.matcher(text).replaceAll("$1");
    text = stripTags(text);
    for (String[] entity : ENTITIES) {
      text = text.replace(entity[0], entity[1]);
    }
    return reveal(text).strip();
  }

  private static String stripTags(String cell) {
    String text = SPREAD.matcher(cell).replaceAll(" $2");
    for (int depth = 0; depth < DEEPEST_TAGS; depth++) {
      text = TAG.matcher(text).replaceAll("$2");
    }
    text = BREAK_BETWEEN_NUMBERS.matcher(text).replaceAll(hide("<br>"));
    return BREAK.matcher(text).replaceAll(" ");
  }

  private static boolean mayHaveMarkup(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      if ("*_`[<&\\".indexOf(cell.charAt(at)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Swaps the punctuation of code or of an escape for stand-ins, which no pattern matches. */
  private static String hide(String literal) {
    char[] characters = literal.toCharArray();
    for (int at = 0; at < characters.length; at++) {
      int mark = PUNCTUATION.indexOf(characters[at]);
      characters[at] = mark < 0 ? characters[at] : (char) (FIRST_STAND_IN + mark);
    }
    return new String(characters);
  }

  private static String reveal(String text) {
    char[] characters = text.toCharArray();
    for (int at = 0; at < characters.length; at++) {
      int mark = characters[at] - FIRST_STAND_IN;
      if (mark >= 0 && mark < PUNCTUATION.length()) {
        characters[at] = PUNCTUATION.charAt(mark);
      }
    }
    return new String(characters);
  }
}
