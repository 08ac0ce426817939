package io.skyline.io.stream;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Seeded expressions in this project's language and in DuckDB's. The SQL spells out where the two
 * differ: a division by zero, a root of a negative number, and a missing operand of {@code if},
 * {@code least} or {@code greatest} all give a missing value here.
 */
final class RandomExpressions {
  record Twin(String own, String sql) {}

  private final SplittableRandom random;

  RandomExpressions(SplittableRandom random) {
    this.random = random;
  }

  Twin integer(int depth) {
    if (depth == 0) {
      String digit = Integer.toString(random.nextInt(10));
      return pick(same("i"), same("j"), new Twin(digit, digit + "::BIGINT"), same("(d - e)"));
    }
    Twin a = integer(depth - 1);
    Twin b = integer(random.nextInt(depth));
    return switch (random.nextInt(7)) {
      case 0 -> both("(%s + %s)", a, b);
      case 1 -> both("(%s - %s * %s)", a, b, integer(0));
      case 2 -> both("(%s - %s - %s)", a, b, integer(0));
      case 3 -> both(pick("abs(%s)", "(- %s)", "round(%s, -1)"), a);
      default -> choice(a, b, depth);
    };
  }

  Twin real(int depth) {
    if (depth == 0) {
      return pick(same("x"), same("y"), new Twin("2.5", "2.5::DOUBLE"));
    }
    Twin a = real(depth - 1);
    Twin b = number(random.nextInt(depth));
    return switch (random.nextInt(8)) {
      case 0 -> both(pick("(%s + %s)", "(%s - %s)", "(%s * %s)"), a, b);
      case 1 -> each("(%s / %s)", "(%s / nullif(%s, 0))", number(depth - 1), b);
      case 2 -> both("(%s + %s * %s)", a, b, real(0));
      case 3 -> both(pick("abs(%s)", "floor(%s)", "ceil(%s)", "round(%s)", "round(%s, 1)"), a);
      case 4 -> each("sqrt(%s)", "sqrt(CASE WHEN %1$s >= 0 THEN %1$s END)", a);
      case 5 -> each("(-%s^2)", "(-pow(%s, 2))", a);
      default -> choice(a, b, depth);
    };
  }

  /** Libraries differ in the last digit of these, so nothing is built on them. */
  Twin rounded(int depth) {
    return both(
        pick("ln(abs(%s) + 1)", "log10(abs(%s) + 1)", "exp(-abs(%s))", "(abs(%s) ^ 1.5)"),
        real(depth));
  }

  Twin condition(int depth) {
    String sign = pick("<", "<=", "=", "!=", ">=", ">");
    if (depth == 0) {
      return pick(
          same("t " + sign + " 'b'"),
          same("t " + pick("in", "not in") + " ('a', 'c')"),
          same("i " + pick("in", "not in") + " (1, -2, j)"),
          same("d " + sign + " e"),
          same("d + 3 " + sign + " '2024-01-10'"),
          same("x " + sign + " 0.5"),
          same("\"t\" " + sign + " \"u\""),
          new Twin("u is missing", "u is null"));
    }
    Twin a = condition(depth - 1);
    Twin b = condition(random.nextInt(depth));
    return switch (random.nextInt(7)) {
      case 0 -> both("%s and %s", a, b);
      case 1 -> both("%s or %s", a, b);
      case 2 -> both(pick("not %s", "not (%s)", "(%s)"), a);
      case 3 -> each("%s is not missing", "%s is not null", noPosition(number(depth - 1)));
      default -> both("%s " + sign + " %s", noPosition(number(depth - 1)), number(depth - 1));
    };
  }

  /** A bare integer before a test may be the position of a column. */
  private static Twin noPosition(Twin number) {
    return number.own().length() == 1 ? both("(%s)", number) : number;
  }

  private Twin number(int depth) {
    return random.nextBoolean() ? integer(depth) : real(depth);
  }

  private Twin choice(Twin a, Twin b, int depth) {
    String extreme = pick("least", "greatest");
    return switch (random.nextInt(3)) {
      case 0 -> both("coalesce(%s, %s)", a, b);
      case 1 ->
          each(
              extreme + "(%s, %s)",
              "(CASE WHEN %1$s IS NOT NULL AND %2$s IS NOT NULL THEN "
                  + extreme
                  + "(%1$s, %2$s) END)",
              a,
              b);
      default ->
          each(
              "if(%s, %s, %s)",
              "(CASE (%s) WHEN true THEN %s WHEN false THEN %s END)", condition(depth - 1), a, b);
    };
  }

  private static Twin same(String text) {
    return new Twin(text, text);
  }

  private static Twin both(String form, Twin... operands) {
    return each(form, form, operands);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The operands are not the format's arguments.
  private static Twin each(String own, String sql, Twin... operands) {
    return new Twin(
        own.formatted(Arrays.stream(operands).map(Twin::own).toArray()),
        sql.formatted(Arrays.stream(operands).map(Twin::sql).toArray()));
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
