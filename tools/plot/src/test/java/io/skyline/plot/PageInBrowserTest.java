package io.skyline.plot;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.Skyline;
import io.skyline.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Uses the charts of a page as a reader does. */
class PageInBrowserTest extends BrowserTestBase {
  private static final Query CHEAP_AND_GOOD = new Query().min("price").max("rating");

  @Test
  void hoveringShowsTheRow() throws Exception {
    open(Plot.of(Examples.hotels(), CHEAP_AND_GOOD, Examples.rows(0, 1, 3)).title("Hotels"));
    assertThat(text("#scatter")).contains("← lower is better", "higher is better →");
    assertThat(browser.evaluate("byId('across').checkVisibility()").asBoolean()).isFalse();
    assertThat(colourUnder(1)).isEqualTo("#1f6fc5");
    assertThat(colourUnder(2)).isEqualTo("#c3c7cd");
    hoverPoint(2);
    assertThat(text("#tooltip")).contains("Row 2: not in the result", "Cedar", "90");
    browser.moveTo("[1000, 600]");
    assertThat(browser.evaluate("byId('tooltip').hidden").asBoolean()).isTrue();
    hoverPoint(1);
    assertThat(text("#tooltip")).contains("Row 1: in the skyline", "Birch", "4.2");
  }

  @Test
  void choosingAnAxisMovesThePoints() throws Exception {
    open(Plot.of(Examples.hotels(), CHEAP_AND_GOOD.min("distance"), Examples.rows(0, 1, 3, 4)));
    String highest =
        "rows.toSorted((a, b) => charts[0].pointOf(a)[1] - charts[0].pointOf(b)[1])[0].id";
    assertThat(browser.evaluate(highest).asInt()).isEqualTo(3);
    browser.evaluate("byId('up').focus()");
    browser.press("ArrowDown", 40);
    assertThat(text("#scatter")).contains("distance").doesNotContain("rating");
    assertThat(browser.evaluate(highest).asInt()).isEqualTo(2);
    hoverPoint(4);
    assertThat(text("#tooltip")).contains("Elm");
    hover(1, "charts[1].pointsOf(rows.find(row => row.id === 3))[1]");
    assertThat(text("#tooltip")).contains("Dune");
  }

  @Test
  void groupsAndLayersShareTheLegend() throws Exception {
    Table table = Examples.listings(1_500);
    Query query = new Query().min("price").max("score").by("city").layers(2);
    RowSet result = Skyline.of(table, query);
    open(Plot.of(table, query, result));
    assertThat(text("#legend")).contains("city", "Gdańsk", "other rows", "layer > 1");
    browser.screenshot(OUTPUT.resolve("groups.png"));
    browser.evaluate("byId('colour').focus()");
    browser.press("ArrowDown", 40);
    assertThat(text("#legend")).isEqualTo("layer12other rows");
    long row = result.id(result.size() / 2);
    assertThat(colourUnder(row)).isIn("#26269a", "#b62f8e");
    browser.evaluate("[...document.querySelectorAll('#legend button')].forEach(b => b.click())");
    hoverPoint(row);
    assertThat(browser.evaluate("byId('tooltip').hidden").asBoolean()).isTrue();
  }

  @Test
  void everyKindOfCriterionHasAnAxis() throws Exception {
    Table table = Examples.listings(2_000);
    Query query =
        new Query()
            .min("price")
            .max("score")
            .min("wait")
            .max("built")
            .order("grade", "ideal", "good", "fair");
    open(Plot.of(table, query.layers(4), Skyline.of(table, query.layers(4))));
    assertThat(text("#parallel"))
        .contains(
            "log scale", "rank scale", "missing", "∞", "2016", "later is better", "ideal is best");
  }

  @Test
  void cellTextStaysText() throws Exception {
    Plot plot = Plot.of(Examples.hostile(), Examples.hostileQuery(true), Examples.rows(0, 1, 2));
    open(plot.title(Examples.HOSTILE).label("kind"));
    hoverPoint(0);
    for (String part : List.of("h1", "title", "#tooltip")) {
      assertThat(text(part)).contains(Examples.HOSTILE);
    }
    for (String part : List.of("#legend", "#lines", "#headings", "#sliders", "#parallel")) {
      assertThat(text(part)).contains("</script><img");
    }
    assertThat(browser.evaluate("document.images.length + (window.ran ?? 0)").asInt(-1)).isZero();
  }

  @Test
  void policyStopsAnyOtherScript() throws Exception {
    Plot plot = Plot.of(Examples.hotels(), CHEAP_AND_GOOD, Examples.rows(0, 1, 3));
    Path page = open(plot);
    Files.writeString(
        page, Examples.html(plot).replace("<main>", "<script>window.ran=1</script><main>"));
    browser.open(page);
    assertThat(browser.evaluate("[window.ran, charts.length]").toString()).isEqualTo("[null,1]");
    open(plot);
  }

  @Test
  void oneCriterionIsSpreadByRow() throws Exception {
    open(Plot.of(Examples.hotels(), new Query().min("price"), Examples.rows(0)));
    hoverPoint(0);
    assertThat(text("#tooltip")).contains("Aster");
    assertThat(text("#scatter")).contains("row", "price");
  }

  @Test
  void emptyResultSaysSo() throws Exception {
    open(Plot.of(Examples.uniform(0, 3), Examples.minimize(3), Examples.rows()));
    browser.moveTo("[500, 300]");
    assertThat(text("#caption")).isEqualTo("0 of 0 rows in the skyline.");
    assertThat(text("#parallel")).contains("c2");
  }

  @Test
  void sampledPageStillAnswers() throws Exception {
    open(
        Plot.of(
            Examples.uniform(50_000, 24), Examples.minimize(24), Examples.firstRows(300, at -> 0)));
    assertThat(text("#caption")).contains("Sampled: showing 300 result rows and 2,083 of 49,700");
    hoverPoint(7);
    assertThat(text("#tooltip")).contains("Row 7", "c23");
  }
}
