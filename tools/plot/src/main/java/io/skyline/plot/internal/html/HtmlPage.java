package io.skyline.plot.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.plot.internal.scene.RowSource;
import io.skyline.plot.internal.scene.Scene;
import io.skyline.plot.internal.scene.Subject;
import io.skyline.plot.internal.text.Labels;
import io.skyline.plot.internal.text.Markup;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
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
      List.of(
          "scene.js",
          "drawing.js",
          "scoring.js",
          "obstacles.js",
          "names.js",
          "scatter.js",
          "parallel.js",
          "table.js",
          "weights.js",
          "pointing.js",
          "page.js");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

  private HtmlPage() {}

  public static String render(
      Subject subject, String title, RowSource source, Consumer<String> listener)
      throws IOException {
    int lines = Math.max(1_000, SEGMENTS / subject.query().criteria().size());
    Scene scene = new Scene(subject, Math.min(lines, RESULT_POINTS), Math.min(lines, OTHER_POINTS));
    String description = Markup.json(PageScene.describe(scene));
    PageRows pageRows = new PageRows(scene, source, DATA_BUDGET - description.length());
    List<PageRows.Row> rows = pageRows.read();
    List<String> caption =
        new ArrayList<>(scene.caption().counts(rows.stream().map(PageRows.Row::mark).toList()));
    caption.addAll(scene.caption().logNotices());
    scene.caption().logNotices().forEach(listener);

    Map<String, String> parts = code();
    parts.put("title", Markup.xml(title.isEmpty() ? "Skyline" : Labels.clip(title, TITLE_LENGTH)));
    parts.put("caption", Markup.xml(String.join(" ", caption)));
    parts.put("scene", description);
    parts.put("columns", Markup.json(pageRows.describeColumns()));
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
