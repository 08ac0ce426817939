package io.skyline.cli.internal.query;

import io.skyline.Explanation.Scoring;
import io.skyline.Query;
import java.math.BigDecimal;
import java.math.MathContext;

/** Says how a row came to its score under {@code --best}. */
final class ScoreText {
  private static final MathContext SHOWN_DIGITS = new MathContext(4);

  private ScoreText() {}

  /** Returns the sentence on the score and the place. */
  static String standing(Scoring scoring, Query query) {
    return "It scores %s, which is place %d of %d in %s, so --best %d %s."
        .formatted(
            number(scoring.score()),
            scoring.place(),
            scoring.skylineSize(),
            query.groups().isEmpty() ? "the skyline" : "the skyline of its group",
            query.rankingLimit(),
            scoring.place() <= query.rankingLimit() ? "takes it" : "leaves it out");
  }

  /** Returns the lines that say what the table's numbers mean. */
  static String formula(Query query) {
    String formula =
        switch (query.score()) {
          case DISTANCE -> "the root of the sum of weight * shortfall^2";
          case SUM -> "the sum of weight * shortfall";
          case WORST -> "the largest weight * shortfall";
        };
    return "A shortfall runs from 0 at the skyline's best value to 1 at its worst.\nThe score is "
        + formula
        + ". Lower is better.\n";
  }

  static String number(double value) {
    return BigDecimal.valueOf(value).round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
  }
}
