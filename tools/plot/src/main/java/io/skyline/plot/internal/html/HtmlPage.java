package io.skyline.plot.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.Table;
import io.skyline.plot.internal.axis.Axis;
import io.skyline.plot.internal.scene.Legend;
import io.skyline.plot.internal.scene.Scene;
import io.skyline.plot.internal.text.Labels;
import io.skyline.plot.internal.text.Markup;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Fills the page's template with the style, the scripts and the scene. */
public final class HtmlPage {
  /** What the scene and its rows may take. The rest of a page is a few tens of kilobytes. */
  private static final int DATA_BUDGET = 4_700_000;

  private static final int RESULT_POINTS = 15_000;
  private static final int OTHER_POINTS = 25_000;

  /** Parallel coordinates cost a browser, and a reader, by the line segment. */
  private static final int SEGMENTS = 50_000;

  private static final int TITLE_LENGTH = 120;
  private static final List<String> SCRIPTS =
      List.of("scene.js", "drawing.js", "scatter.js", "parallel.js", "page.js");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

  private HtmlPage() {}

  public static String render(
      Table table, Query query, RowSet result, String title, RowSource source) throws IOException {
    int lines = Math.max(1_000, SEGMENTS / query.criteria().size());
    Scene scene =
        new Scene(
            table, query, result, Math.min(lines, RESULT_POINTS), Math.min(lines, OTHER_POINTS));
    String description = Markup.json(describe(scene));
    PageRows pageRows = new PageRows(scene, query, source, DATA_BUDGET - description.length());
    List<PageRows.Row> rows = pageRows.read();
    List<String> caption = scene.caption(rows.stream().map(PageRows.Row::mark).toList());

    Map<String, String> parts = code();
    parts.put("title", Markup.xml(title.isEmpty() ? "Skyline" : Labels.clip(title, TITLE_LENGTH)));
    parts.put("caption", Markup.xml(String.join(" ", caption)));
    parts.put("scene", description);
    parts.put(
        "columns",
        Markup.json(Map.of("names", pageRows.columnNames(), "hidden", pageRows.hiddenColumns())));
    parts.put("rows", rows.stream().map(PageRows.Row::json).collect(Collectors.joining(",")));
    // One pass, so that a cell that looks like a placeholder is never taken for one.
    return PLACEHOLDER
        .matcher(resource("page.html"))
        .replaceAll(
            found -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(found.group(1)))));
  }

  /** Returns the style and the script, with the hashes by which the page's policy allows them. */
  private static Map<String, String> code() throws IOException {
    StringBuilder script = new StringBuilder("\"use strict\";\n");
    for (String name : SCRIPTS) {
      script.append(resource(name));
    }
    String style = resource("page.css");
    return new HashMap<>(
        Map.of(
            "style", style,
            "styleHash", hash(style),
            "script", script.toString(),
            "scriptHash", hash(script.toString())));
  }

  private static Map<String, Object> describe(Scene scene) {
    return Map.of(
        "length", Axis.LENGTH,
        "axes", scene.axes().stream().map(HtmlPage::describe).toList(),
        "groups", describe(scene.groups()),
        "levels", describe(scene.levels()),
        "otherColour", Legend.OTHER_ROWS,
        "staircases",
            scene.staircases().stream()
                .map(stairs -> List.of(stairs.group(), stairs.level(), stairs.corners()))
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

  /** Browsers hash a script after normalizing its line ends, which a checkout may have changed. */
  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  private static String hash(String code) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(code.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }
}
