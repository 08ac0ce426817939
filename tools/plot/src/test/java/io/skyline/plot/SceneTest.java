package io.skyline.plot;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Comparison;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.Skyline;
import io.skyline.Table;
import io.skyline.plot.internal.axis.Axis;
import io.skyline.plot.internal.scene.Legend;
import io.skyline.plot.internal.scene.Mark;
import io.skyline.plot.internal.scene.Scene;
import io.skyline.plot.internal.scene.Subject;
import java.util.List;
import org.junit.jupiter.api.Test;

class SceneTest {
  @Test
  void staircaseBordersTheDominatedArea() {
    Query query = new Query().min("price").max("rating");
    Scene scene = scene(Examples.hotels(), query, Examples.rows(0, 1, 3));
    Axis price = scene.axes().get(0);
    Axis rating = scene.axes().get(1);
    assertThat(scene.staircases().get(0).corners())
        .containsExactly(
            price.position(0),
            0,
            price.position(0),
            rating.position(0),
            price.position(1),
            rating.position(0),
            price.position(1),
            rating.position(1),
            price.position(3),
            rating.position(1),
            price.position(3),
            rating.position(3),
            Axis.LENGTH,
            rating.position(3));
  }

  @Test
  void rowsThatTookNoPartAreNotOtherRows() {
    Table table =
        Table.builder()
            .doubles("value", 1, 2, 3, Double.NaN, 5, 6, 7)
            .longs("big", 0, 1L << 53, (1L << 53) + 1, 0, 0, 0, 0)
            .texts("kind", "a", "a", "a", "a", "b", null, "a")
            .doubles("zero", 0, -0.0, 0, 0, 0, 0, Double.NaN)
            .build();
    Query query =
        new Query()
            .min("value")
            .missing(MissingPolicy.SKIP)
            .where("big", Comparison.AT_MOST, 0x1p53)
            .where("kind", Comparison.NOT_EQUAL, "b")
            .where("zero", Comparison.AT_LEAST, 0);
    Scene scene = scene(table, query, Examples.rows(0));
    assertThat(scene.marks()).extracting(Mark::row).containsExactly(0L, 1L);
    assertThat(scene.caption().counts(scene.marks()))
        .containsExactly(
            "1 of 2 rows in the skyline.", "Not drawn: 5 rows filtered out or skipped.");
  }

  @Test
  void smallFirstLayerSurvivesSampling() {
    RowSet result = Examples.firstRows(100_000, at -> at % 10_000 == 0 ? 1 : 2 + at % 500);
    Scene scene = scene(Examples.uniform(100_000, 3), Examples.minimize(3).allLayers(), result);
    assertThat(scene.marks())
        .hasSizeBetween(490, 510)
        .filteredOn(mark -> mark.rank() == 1)
        .hasSize(10);
    assertThat(scene.levels().entries())
        .extracting(Legend.Entry::label)
        .containsExactly("1", "2", "3", "4–102", "103–202", "203–301", "302–401", "402–501");
  }

  @Test
  void sparsePartOfAHugeFrontKeepsItsSteps() {
    Table table =
        Table.of(
            100_000,
            List.of(
                Examples.doubles("c0", row -> row < 5 ? (double) row : 5 + (double) row / 1e5),
                Examples.doubles("c1", row -> row < 5 ? (double) -row : -5 - (double) row / 1e5)));
    Scene scene = scene(table, Examples.minimize(2), Examples.firstRows(100_000, at -> 0));
    assertThat(scene.marks()).extracting(Mark::row).contains(0L, 1L, 2L, 3L, 4L, 99_999L);
  }

  @Test
  void largestOfThousandsOfGroupsGetTheColours() {
    Table table =
        Examples.uniform(6_000, 2, Examples.texts("g", row -> row < 5_000 ? "g" + row : "big"));
    Scene scene = scene(table, Examples.minimize(2).by("g"), Examples.firstRows(6_000, at -> 0));
    assertThat(scene.groups().entries())
        .extracting(Legend.Entry::label)
        .hasSize(11)
        .startsWith("big", "g0")
        .endsWith("4,991 more groups");
    assertThat(scene.groups().entries()).extracting(Legend.Entry::colour).doesNotHaveDuplicates();
    assertThat(scene.staircases()).hasSize(10);
  }

  @Test
  void onlyTheSkylineOfASkybandHasAStaircase() {
    Scene scene =
        scene(
            Examples.uniform(9, 2),
            Examples.minimize(2).skyband(3),
            Examples.firstRows(9, at -> at % 3));
    assertThat(scene.levels().title()).isEqualTo("dominators");
    assertThat(scene.staircases()).singleElement().matches(stairs -> stairs.level() == 0);
  }

  @Test
  void bestCompromisesSurviveSampling() {
    Table table = Examples.uniform(4_000, 12);
    Query query = Examples.minimize(12).best(20);
    RowSet best = Skyline.of(table, query);
    List<Mark> marks = scene(table, query, best).marks();
    assertThat(marks).filteredOn(Mark::isInResult).hasSizeBetween(500, 560);
    assertThat(marks)
        .filteredOn(Mark::isChosen)
        .extracting(Mark::row)
        .isEqualTo(best.ids().boxed().toList());
  }

  private static Scene scene(Table table, Query query, RowSet result) {
    return new Scene(Subject.of(table, query, result), 500, 500);
  }
}
