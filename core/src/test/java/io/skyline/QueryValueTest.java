package io.skyline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class QueryValueTest {
  /** Each differs from every other in some part. */
  private static List<Query> variants() {
    Query plain = new Query().min("a").max("b");
    return List.of(
        new Query(),
        plain,
        new Query().max("b").min("a"),
        new Query().min("a", "b"),
        plain.order("c", "x", "y"),
        plain.order("c", "y", "x"),
        plain.by("c"),
        plain.where("c", Comparison.LESS, 1),
        plain.where("c", Comparison.LESS, "1"),
        plain.where("c<1"),
        plain.let("c", "a").let("d", "c"),
        plain.let("d", "c").let("c", "a"),
        plain.epsilon("a", 0.5),
        plain.relativeEpsilon("a", 0.5),
        plain.distinct(),
        plain.missing(MissingPolicy.SKIP),
        plain.allLayers(),
        plain.layers(2),
        plain.top(2),
        plain.best(2),
        plain.best(2).weight("a", 2),
        plain.best(2).score(Score.SUM));
  }

  @Test
  void queriesAreEqualExactlyWhenAllPartsAre() {
    assertThat(variants()).doesNotHaveDuplicates().isEqualTo(variants());
    assertThat(new HashSet<>(variants())).isEqualTo(new HashSet<>(variants()));
    assertThat(variants()).extracting(Query::toString).doesNotHaveDuplicates();
    assertThat(new Query().distinct().min("a", "b").epsilon("b", 1).epsilon("a", 2))
        .isEqualTo(new Query().min("a").epsilon("a", 2).min("b").epsilon("b", 1).distinct());
  }

  @Test
  void theTextIsTheCallsOnOneLine() {
    Query query =
        new Query()
            .min("say \"hi\"\n")
            .order("grade", "a", "b")
            .by("city", "day")
            .where("n", Comparison.AT_MOST, 2.5)
            .best(3)
            .weight("grade", 2);
    assertThat(query)
        .hasToString(
            "new Query().min(\"say \\\"hi\\\"\\u000a\").order(\"grade\", \"a\", \"b\")"
                + ".by(\"city\", \"day\").where(\"n\", AT_MOST, 2.5).best(3).weight(\"grade\", 2.0)");
  }
}
