package io.skyline.plot;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Query;
import io.skyline.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Uses the table of a page and its links to the charts, by mouse and by keyboard. */
class TableInBrowserTest extends BrowserTestBase {
  private static final Query CHEAP_AND_GOOD = new Query().min("price").max("rating");
  private static final String SELECTED = "tr[aria-selected=true]";

  @Test
  void sliderReranksTheTableAndMovesTheMark() throws Exception {
    open(Examples.plot(Examples.hotels(), CHEAP_AND_GOOD.best(1)).label("name"));
    assertThat(column("name")).isEqualTo("Birch Aster Dune");
    assertThat(column("score")).isEqualTo("0.3360 0.7071 0.7071");
    assertThat(text(".label.chosen")).isEqualTo("Birch");
    browser.evaluate("document.querySelector('#sliders input').focus()");
    browser.press("Home", 36);
    assertThat(column("name")).isEqualTo("Dune Birch Aster");
    assertThat(text(".label.chosen")).isEqualTo("Dune");
    assertThat(text("tr.chosen")).contains("Dune");
    browser.press("ArrowRight", 39);
    assertThat(text("#sliders")).isEqualTo("price0.1 (9%)rating1 (91%)");
  }

  @Test
  void headingsSortByValueWithMissingLast() throws Exception {
    Table table =
        Table.builder()
            .doubles("size", 7e9, 3.5e8, Double.NaN, 7e9)
            .texts("grade", "low", "high", "mid", "high")
            .build();
    String[][] cells = {
      {"a10", "7B", "low", "1e3"},
      {"a9", "350M", "high", null},
      {"B", "NA", "mid", "-2.333333333333"},
      {"c", "7B", "high", "20"}
    };
    Query query = new Query().max("size").order("grade", "high", "mid", "low").allLayers();
    open(
        Examples.plot(table, query)
            .rows(
                List.of("name", "size", "grade", "extra"),
                (rows, receiver) -> List.of(cells).forEach(receiver::accept)));
    assertThat(sortedBy("size")).isEqualTo("a9 a10 c B");
    assertThat(sortedBy("size")).isEqualTo("a10 c a9 B");
    assertThat(text("th[aria-sort=descending]")).isEqualTo("size");
    assertThat(sortedBy("grade")).isEqualTo("a9 c B a10");
    assertThat(sortedBy("extra")).isEqualTo("B c a10 a9");
    assertThat(column("extra")).isEqualTo("-2.333 20 1e3 ");
    assertThat(sortedBy("name")).isEqualTo("a9 a10 B c");
  }

  @Test
  void linesAndPointsShowEachOther() throws Exception {
    open(Examples.plot(Examples.hotels(), CHEAP_AND_GOOD.min("distance")));
    hoverPoint(3);
    assertThat(text("tr.pointed")).contains("Dune");
    browser.click(inWindow(1, "charts[1].pointOf(results.find(row => row.id === 4))"));
    assertThat(text(SELECTED)).contains("Elm");
    browser.moveTo("(box => [box.x + 9, box.y + 9])(byId('lines').getBoundingClientRect())");
    assertThat(text("tr.pointed")).contains("Birch");
    assertHighlighted(1);
    browser.moveTo("[1, 1]");
    assertHighlighted(4);
  }

  @Test
  void keyboardReachesEveryRow() throws Exception {
    open(Examples.plot(Examples.hotels(), CHEAP_AND_GOOD.min("distance")));
    browser.evaluate("byId('scatter').focus()");
    browser.press("ArrowRight", 39);
    browser.press("ArrowRight", 39);
    assertThat(List.of(text("#tooltip"), text(SELECTED))).allMatch(text -> text.contains("Birch"));
    browser.press("Tab", 9);
    browser.press("End", 35);
    assertThat(text(SELECTED)).contains("Dune");
    browser.press("Escape", 27);
    browser.evaluate("byId('headings').lastChild.firstChild.focus()");
    browser.press("Tab", 9);
    browser.press("ArrowDown", 40);
    assertThat(text("tr:focus")).startsWith("2").isEqualTo(text(SELECTED));
    assertHighlighted(browser.evaluate("table.rows[1].id").asLong());
  }

  @Test
  void largeResultIsPagedAndTurnsToTheSelectedRow() throws Exception {
    open(Examples.plot(Examples.uniform(1_050, 2), Examples.minimize(2).allLayers()));
    assertThat(text("#page-range")).isEqualTo("1–100 of 1,050");
    browser.evaluate("byId('next').click()");
    assertThat(text("#page-range")).isEqualTo("101–200 of 1,050");
    browser.click(inWindow(0, "charts[0].pointOf(table.rows.at(-1))"));
    assertThat(text("#page-range")).isEqualTo("1,001–1,050 of 1,050");
    String isInView =
        "(line => line.contains(document.elementFromPoint(line.getBoundingClientRect().x + 5, line.getBoundingClientRect().y + 5)))(document.querySelector('%s'))";
    assertThat(browser.evaluate(isInView.formatted(SELECTED)).asBoolean()).isTrue();
  }

  private static void assertHighlighted(long row) throws Exception {
    String ring =
        "['cx', 'cy'].map(at => +document.querySelector('circle.highlight').getAttribute(at))";
    assertThat(browser.evaluate(ring)).isEqualTo(browser.evaluate(pointOf(row)));
    String line = "document.querySelector('polyline.highlight').getAttribute('points')";
    String points = "charts[1].pointsOf(rows.find(row => row.id === %d)).join(' ')".formatted(row);
    assertThat(browser.evaluate(line)).isEqualTo(browser.evaluate(points));
  }

  private static String sortedBy(String heading) throws Exception {
    browser.evaluate(heading(heading) + ".firstChild.click()");
    return column("name");
  }

  private static String column(String heading) throws Exception {
    String script = "[...byId('lines').rows].map(line => line.cells[%s.cellIndex].textContent)";
    return browser.evaluate(script.formatted(heading(heading)) + ".join(' ')").asText();
  }

  private static String heading(String text) {
    return "[...byId('headings').cells].find(cell => cell.textContent === '" + text + "')";
  }
}
