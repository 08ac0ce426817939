package io.skyline.internal.key;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Comparison;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import io.skyline.Score;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Map;
import org.junit.jupiter.api.Test;

class QueryPartTest {
  private static final Query PLAIN = new Query().min("a");

  /** By the field of a query that holds it: a query with one more part, and that part. */
  private static final Map<String, Map.Entry<Query, QueryPart>> PARTS =
      Map.ofEntries(
          field("criteria", PLAIN.order("b", "x"), QueryPart.CATEGORIES),
          field("groups", PLAIN.by("b"), QueryPart.GROUPS),
          field("filters", PLAIN.where("b", Comparison.LESS, 1), QueryPart.FILTERS),
          field("conditions", PLAIN.where("b<1"), QueryPart.CONDITIONS),
          field("lets", PLAIN.let("c", "a"), QueryPart.LETS),
          field("epsilons", PLAIN.epsilon("a", 1), QueryPart.EPSILON),
          field("relative", PLAIN.relativeEpsilon("a", 1), QueryPart.EPSILON),
          field("weights", PLAIN.weight("a", 2), QueryPart.SCORING),
          field("score", PLAIN.score(Score.SUM), QueryPart.SCORING),
          field("distinct", PLAIN.distinct(), QueryPart.DISTINCT),
          field("missing", PLAIN.missing(MissingPolicy.SKIP), QueryPart.MISSING_POLICY),
          field("ranking", PLAIN.allLayers(), QueryPart.RANKING),
          field("limit", PLAIN.top(2), QueryPart.RANKING));

  @Test
  void everyFieldOfAQueryBelongsToAPart() throws ClassNotFoundException {
    assertThat(Class.forName("io.skyline.Query$Parts").getDeclaredFields())
        .filteredOn(field -> !Modifier.isStatic(field.getModifiers()))
        .extracting(Field::getName)
        .as("A new field needs a QueryPart, or code that copies a query drops it.")
        .containsExactlyInAnyOrderElementsOf(PARTS.keySet());
  }

  @Test
  void aQueryUsesOnlyThePartsThatItWasGiven() {
    assertThat(QueryPart.usedBy(PLAIN)).containsExactly(QueryPart.CRITERIA);
    for (Map.Entry<Query, QueryPart> added : PARTS.values()) {
      assertThat(QueryPart.usedBy(added.getKey()))
          .containsExactly(QueryPart.CRITERIA, added.getValue());
    }
  }

  private static Map.Entry<String, Map.Entry<Query, QueryPart>> field(
      String name, Query query, QueryPart part) {
    return Map.entry(name, Map.entry(query, part));
  }
}
