package io.skyline.internal.key;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Comparison;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Map;
import org.junit.jupiter.api.Test;

class QueryPartTest {
  private static final Query PLAIN = new Query().min("a");

  /** By the field of a query that holds it: a query with one more part, and that part. */
  private static final Map<String, Map.Entry<Query, QueryPart>> PARTS =
      Map.of(
          "criteria", Map.entry(PLAIN.order("b", "x"), QueryPart.CATEGORIES),
          "groups", Map.entry(PLAIN.by("b"), QueryPart.GROUPS),
          "filters", Map.entry(PLAIN.where("b", Comparison.LESS, 1), QueryPart.FILTERS),
          "epsilons", Map.entry(PLAIN.epsilon("a", 1), QueryPart.EPSILON),
          "distinct", Map.entry(PLAIN.distinct(), QueryPart.DISTINCT),
          "missing", Map.entry(PLAIN.missing(MissingPolicy.SKIP), QueryPart.MISSING_POLICY),
          "ranking", Map.entry(PLAIN.allLayers(), QueryPart.RANKING),
          "limit", Map.entry(PLAIN.top(2), QueryPart.RANKING));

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
}
