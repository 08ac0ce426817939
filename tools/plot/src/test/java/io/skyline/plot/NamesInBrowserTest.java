package io.skyline.plot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.skyline.Query;
import io.skyline.Skyline;
import io.skyline.Table;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures the names as a browser has drawn them, in pages and in static pictures. */
class NamesInBrowserTest extends BrowserTestBase {
  private static final Query CHEAP_AND_ACCURATE = new Query().min("cost").max("accuracy");

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyModelOnTheFrontIsNamed(boolean parallel) throws Exception {
    Table table = Examples.leaderboard();
    Query query = parallel ? CHEAP_AND_ACCURATE.min("latency") : CHEAP_AND_ACCURATE;
    int size = (int) Skyline.of(table, query).size();
    Plot plot = Examples.plot(table, query.best(3)).label("model").log("cost");
    openSvg(plot);
    assertThat(separateBoxes("text.name")).hasSize(size);
    open(plot);
    assertThat(separateBoxes(parallel ? "#parallel .label" : "#scatter .label")).hasSize(size);
    assertThat(separateBoxes("#scatter .label.chosen")).hasSize(3);
    assertThat(text("#names-note").isEmpty())
        .isEqualTo(separateBoxes("#scatter .label").size() == size);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void crowdIsNamedAsFarAsThereIsRoom(boolean parallel) throws Exception {
    int criteria = parallel ? 3 : 2;
    Table table = Examples.uniform(600, criteria, Examples.texts("name", row -> "Design " + row));
    Plot plot = Examples.plot(table, Examples.minimize(criteria).allLayers()).label("name");
    openSvg(plot);
    List<Rectangle2D> names = separateBoxes("text.name");
    assertThat(text("svg")).contains("Named: " + names.size() + " of 600 result rows");
    for (Rectangle2D point : boxes("circle")) {
      assertThat(names).noneMatch(point::intersects);
    }
    open(plot);
    assertThat(text("#names-note"))
        .contains("Named: " + separateBoxes("#scatter .label").size() + " of the 600");
    assertThat(separateBoxes("#parallel .label").isEmpty()).isNotEqualTo(parallel);
  }

  @Test
  void bestCompromiseIsNamedEvenInADenseCloud() throws Exception {
    Table table = Examples.uniform(6_000, 30, Examples.texts("name", row -> "Design " + row));
    open(Examples.plot(table, Examples.minimize(30).best(3)).label("name"));
    assertThat(separateBoxes("#scatter .label.chosen")).hasSize(3);
  }

  @Test
  void namesCanBeSwitchedOff() throws Exception {
    open(Examples.plot(Examples.leaderboard(), CHEAP_AND_ACCURATE).label("model"));
    browser.evaluate("byId('names').click()");
    assertThat(boxes(".label")).isEmpty();
    assertThat(text("#names-note")).isEmpty();
  }

  private static List<Rectangle2D> separateBoxes(String selector) throws Exception {
    List<Rectangle2D> boxes = boxes(selector);
    for (int i = 0; i < boxes.size(); i++) {
      assertThat(boxes.subList(0, i)).noneMatch(boxes.get(i)::intersects);
    }
    return boxes;
  }

  /** A text's box has blank space above and below its letters, of which a pixel is left out. */
  private static List<Rectangle2D> boxes(String selector) throws Exception {
    String script =
        "[...document.querySelectorAll('%s')].map(e => e.getBBox()).map(b => [b.x, b.y, b.width, b.height])";
    List<Rectangle2D> boxes = new ArrayList<>();
    for (JsonNode box : browser.evaluate(script.formatted(selector))) {
      boxes.add(
          new Rectangle2D.Double(
              box.get(0).asDouble(),
              box.get(1).asDouble() + 1,
              box.get(2).asDouble(),
              box.get(3).asDouble() - 2));
    }
    return boxes;
  }
}
