package io.skyline.internal.key;

import io.skyline.Criterion;
import io.skyline.InvalidQueryException;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import io.skyline.Ranking;
import java.util.ArrayList;
import java.util.List;

/**
 * The parts that a {@link Query} can have. Code that copies or restricts a query switches over them
 * with no default, so a new part does not compile until each such place has dealt with it.
 */
public enum QueryPart {
  CRITERIA,
  GROUPS,
  FILTERS,
  EPSILON,
  RANKING,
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

  private boolean isUsedBy(Query query) {
    return switch (this) {
      case CRITERIA -> true;
      case GROUPS -> !query.groups().isEmpty();
      case FILTERS -> !query.filters().isEmpty();
      case EPSILON -> !query.epsilons().isEmpty();
      case RANKING -> query.ranking() != Ranking.SKYLINE;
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
