package io.skyline.plot.internal.scene;

import io.skyline.Criterion;
import io.skyline.Query;
import io.skyline.Ranking;
import io.skyline.plot.internal.axis.Axis;
import io.skyline.plot.internal.text.Labels;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The sentences that go with a plot.
 *
 * @param resultCount the rows that have a colour
 * @param otherCount the other rows that took part
 */
public record Caption(
    Query query, List<Axis> axes, long rowCount, long resultCount, long otherCount) {
  private static final int NAME_LENGTH = 32;
  private static final int MOST_LISTED = 8;

  /** Returns sentences that count the rows, and say what is left out if these are drawn. */
  public List<String> counts(List<Mark> drawn) {
    List<String> sentences = new ArrayList<>();
    long participants = resultCount + otherCount;
    sentences.add(
        "%s of %s in the %s."
            .formatted(Labels.count(resultCount), Labels.count(participants, "row"), resultName()));
    if (participants < rowCount) {
      sentences.add(
          "Not drawn: %s filtered out or skipped."
              .formatted(Labels.count(rowCount - participants, "row")));
    }
    long drawnResults = drawn.stream().filter(Mark::isInResult).count();
    if (drawn.size() < participants) {
      sentences.add(
          "Sampled: showing %s and %s."
              .formatted(
                  part(drawnResults, resultCount, "result row"),
                  part(drawn.size() - drawnResults, otherCount, "other row")));
    }
    if (query.criteria().size() > axes.size()) {
      sentences.add(
          "Only the first %s of %s criteria are drawn."
              .formatted(axes.size(), Labels.count(query.criteria().size())));
    }
    return sentences;
  }

  /** Returns a sentence if a logarithmic axis has values that it cannot place. */
  public List<String> logNotices() {
    List<Axis> lacking = axes.stream().filter(Axis::hasValuesWithoutLogarithm).toList();
    return lacking.isEmpty()
        ? List.of()
        : List.of(
            "A log scale cannot show 0 or less: such values of %s are set apart at the low end."
                .formatted(list(lacking, Axis::name)));
  }

  /** Returns a sentence that says how the best compromises were chosen, if any were. */
  public List<String> choice() {
    if (query.ranking() != Ranking.BEST || resultCount == 0) {
      return List.of();
    }
    long limit = query.rankingLimit();
    return List.of(
        "Marked: the %s%s, by %s score with %s."
            .formatted(
                limit == 1 ? "best compromise" : Labels.count(limit, "best compromise"),
                query.groups().isEmpty() ? "" : " of each group",
                query.score().name().toLowerCase(Locale.ROOT),
                query.weights().isEmpty()
                    ? "equal weights"
                    : "the weights " + list(query.criteria(), this::weight)));
  }

  private String resultName() {
    if (query.ranking() != Ranking.SKYLINE && query.ranking() != Ranking.BEST) {
      return "result";
    }
    List<String> boxed = List.copyOf(query.epsilons().keySet());
    return boxed.isEmpty() ? "skyline" : "skyline, thinned by epsilon: " + list(boxed, this::width);
  }

  private String width(String column) {
    BigDecimal epsilon = BigDecimal.valueOf(query.epsilons().getOrDefault(column, 0.0));
    return Labels.clip(column, NAME_LENGTH)
        + " "
        + (query.hasRelativeEpsilon(column)
            ? Labels.number(epsilon.movePointRight(2)) + "%"
            : Labels.number(epsilon));
  }

  private String weight(Criterion criterion) {
    double weight = query.weights().getOrDefault(criterion.column(), 1.0);
    return Labels.clip(criterion.column(), NAME_LENGTH)
        + " "
        + Labels.number(BigDecimal.valueOf(weight));
  }

  private static <T> String list(List<T> items, Function<T, String> words) {
    return items.stream().limit(MOST_LISTED).map(words).collect(Collectors.joining(", "))
        + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
  }

  private static String part(long drawn, long total, String noun) {
    String whole = Labels.count(total, noun);
    return drawn < total ? Labels.count(drawn) + " of " + whole : whole;
  }
}
