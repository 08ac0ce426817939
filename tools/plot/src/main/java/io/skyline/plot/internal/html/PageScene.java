package io.skyline.plot.internal.html;

import io.skyline.Query;
import io.skyline.Ranking;
import io.skyline.plot.internal.axis.Axis;
import io.skyline.plot.internal.scene.Legend;
import io.skyline.plot.internal.scene.Scene;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A scene without its rows, as the page's script reads it. */
final class PageScene {
  private PageScene() {}

  static Map<String, Object> describe(Scene scene) {
    return Map.of(
        "length", Axis.LENGTH,
        "axes", scene.axes().stream().map(PageScene::describe).toList(),
        "groups", describe(scene.groups()),
        "levels", describe(scene.levels()),
        "otherColour", Legend.OTHER_ROWS,
        "chosenColour", Legend.CHOSEN,
        "resultCount", scene.caption().resultCount(),
        "scoring", scoring(scene.query()),
        "staircases",
            scene.staircases().stream()
                .map(stairs -> List.of(stairs.group(), stairs.level(), stairs.corners()))
                .toList());
  }

  private static Map<String, Object> scoring(Query query) {
    return Map.of(
        "best",
        query.ranking() == Ranking.BEST ? query.rankingLimit() : 0,
        "mayCutSkyline",
        query.ranking() == Ranking.TOP,
        "formula",
        query.score().name().toLowerCase(Locale.ROOT),
        "weights",
        query.criteria().stream()
            .map(criterion -> query.weights().getOrDefault(criterion.column(), 1.0))
            .toList());
  }

  private static Map<String, Object> describe(Axis axis) {
    return Map.of(
        "name", axis.name(),
        "preference", axis.preference(),
        "scale", axis.scaleName(),
        "maximized", axis.isMaximized(),
        "ticks",
            axis.ticks().stream().map(tick -> List.of(tick.position(), tick.label())).toList());
  }

  private static Map<String, Object> describe(Legend legend) {
    return Map.of(
        "title",
        legend.title(),
        "entries",
        legend.entries().stream()
            .map(entry -> Map.of("label", entry.label(), "colour", entry.colour()))
            .toList());
  }
}
