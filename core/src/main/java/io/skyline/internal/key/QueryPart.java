package io.skyline.internal.key;

import io.skyline.Criterion;
import io.skyline.InvalidQueryException;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import io.skyline.Ranking;
import io.skyline.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The parts that a {@link Query} can have. Code that copies or restricts a query switches over them
 * with no default, so a new part does not compile until each such place has dealt with it.
 */
public enum QueryPart {
  CRITERIA,
  GROUPS,
  FILTERS,
  CONDITIONS,
  LETS,
  EPSILON,
  RANKING,
  /** The weights and the score of the ranking {@code BEST}. */
  SCORING,
  CATEGORIES,
  DISTINCT,
  MISSING_POLICY;

  /**
   * Returns the parts in which a query differs from an empty one.
   *
   * @throws InvalidQueryException if it has no criteria
   */
  public static List<QueryPart> usedBy(Query query) {
    requireCriteria(query);
    List<QueryPart> used = new ArrayList<>();
    for (QueryPart part : values()) {
      if (part.isUsedBy(query)) {
        used.add(part);
      }
    }
    return used;
  }

  static void requireCriteria(Query query) {
    if (query.criteria().isEmpty()) {
      throw new InvalidQueryException(
          "The query has no criteria. Add some with min, max or order.");
    }
  }

  /** Throws if the weights or the score of a query would have no effect, or no meaning. */
  public static void checkScoring(Query query) {
    if (!SCORING.isUsedBy(query)) {
      return;
    }
    if (query.ranking() != Ranking.BEST) {
      throw new InvalidQueryException(
          "Weights and a score serve only best. Add best, or leave them out.");
    }
    requireCriteria(query);
    int weighted = 0;
    boolean anyCounts = false;
    for (int i = 0; i < query.criteria().size(); i++) {
      Double weight = query.weights().get(query.criteria().get(i).column());
      weighted += weight == null ? 0 : 1;
      anyCounts |= weight == null || weight > 0;
    }
    if (weighted < query.weights().size()) {
      throw new InvalidQueryException(
          "Each weight must be for a criterion, and one of %s is not."
              .formatted(query.weights().keySet()));
    }
    if (!anyCounts) {
      throw new InvalidQueryException("All the weights are 0. Give some criterion a larger one.");
    }
  }

  /** Returns a value that is equal for two queries exactly when they agree in every part. */
  public static List<Object> allOf(Query query) {
    return Arrays.stream(values()).map(part -> part.in(query)).toList();
  }

  private Object in(Query query) {
    return switch (this) {
      case CRITERIA, CATEGORIES -> query.criteria();
      case GROUPS -> query.groups();
      case FILTERS -> query.filters();
      case CONDITIONS -> query.conditions();
      // Their order counts, since an expression can name only the columns before it.
      case LETS -> List.of(List.copyOf(query.lets().keySet()), query.lets());
      case EPSILON ->
          List.of(
              query.epsilons(),
              query.epsilons().keySet().stream()
                  .filter(query::hasRelativeEpsilon)
                  .sorted()
                  .toList());
      case RANKING -> List.of(query.ranking(), query.rankingLimit());
      case SCORING -> List.of(query.weights(), query.score());
      case DISTINCT -> query.isDistinct();
      case MISSING_POLICY -> query.missingPolicy();
    };
  }

  boolean isUsedBy(Query query) {
    return switch (this) {
      case CRITERIA -> true;
      case GROUPS -> !query.groups().isEmpty();
      case FILTERS -> !query.filters().isEmpty();
      case CONDITIONS -> !query.conditions().isEmpty();
      case LETS -> !query.lets().isEmpty();
      case EPSILON -> !query.epsilons().isEmpty();
      case RANKING -> query.ranking() != Ranking.SKYLINE;
      case SCORING -> !query.weights().isEmpty() || query.score() != Score.DISTANCE;
      case CATEGORIES -> hasCategories(query);
      case DISTINCT -> query.isDistinct();
      case MISSING_POLICY -> query.missingPolicy() != MissingPolicy.WORST;
    };
  }

  private static boolean hasCategories(Query query) {
    for (Criterion criterion : query.criteria()) {
      if (!criterion.categories().isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
