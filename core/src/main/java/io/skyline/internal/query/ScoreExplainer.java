package io.skyline.internal.query;

import io.skyline.Criterion;
import io.skyline.Explanation;
import io.skyline.Explanation.Scoring;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Watches all scored rows go by, and notes how one of them came to its place. */
final class ScoreExplainer implements BestChoice.Output {
  private final Scorer scorer;
  private final long wantedId;
  private final List<Double> weights = new ArrayList<>();
  private final List<Double> shortfalls = new ArrayList<>();
  private double score;
  private long place;
  private long skylineSize;
  private boolean isInItsGroup;

  private ScoreExplainer(Scorer scorer, long wantedId) {
    this.scorer = scorer;
    this.wantedId = wantedId;
  }

  /** Returns the explanation of a skyline row with its scoring. The choice has the skyline. */
  static Explanation withScoring(Explanation plain, BestChoice choice, long rowId) {
    ScoreExplainer seen = new ScoreExplainer(choice.scorer(), rowId);
    choice.choose(Long.MAX_VALUE, seen);
    return new Scored(
        plain,
        new Scoring(seen.score, seen.place, seen.skylineSize, seen.weights, seen.shortfalls));
  }

  @Override
  public void accept(long rowId, long rowPlace, double rowScore) {
    isInItsGroup = rowId == wantedId || (isInItsGroup && rowPlace > 1);
    if (isInItsGroup) {
      skylineSize = rowPlace;
    }
    if (rowId == wantedId) {
      score = rowScore;
      place = rowPlace;
      for (int dim = 0; dim < scorer.criteria(); dim++) {
        weights.add(scorer.weight(dim));
        shortfalls.add(scorer.shortfall(dim, rowId));
      }
    }
  }

  private record Scored(Explanation plain, Scoring found) implements Explanation {
    @Override
    public Verdict verdict() {
      return plain.verdict();
    }

    @Override
    public long dominators() {
      return plain.dominators();
    }

    @Override
    public List<Long> closest() {
      return plain.closest();
    }

    @Override
    public List<Criterion> advantages(int position) {
      return plain.advantages(position);
    }

    @Override
    public Optional<Scoring> scoring() {
      return Optional.of(found);
    }
  }
}
