package io.skyline.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.Table;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PlotTest {
  private static final int FIVE_MEGABYTES = 5_000_000;
  private static final int MILLION = 1_000_000;

  @Test
  void millionRowsOnTheFrontWithLongCellsFitThePage() throws Exception {
    String essay = "<漢😀>".repeat(5_000);
    Table table =
        Examples.uniform(
            MILLION, 24, Examples.texts("a", row -> essay), Examples.texts("b", row -> essay));
    Plot plot = Plot.of(table, Examples.minimize(24), Examples.firstRows(MILLION, at -> 0));
    assertThat(Examples.html(plot))
        .hasSizeBetween(FIVE_MEGABYTES / 2, FIVE_MEGABYTES)
        .containsPattern("Sampled: showing [\\d,]+ of 1,000,000 result rows");
  }

  @Test
  void mostCriteriaThatAQueryMayHaveFitToo() throws Exception {
    int criteria = Query.MAX_CRITERIA;
    Plot plot =
        Plot.of(
            Examples.uniform(2_500, criteria),
            Examples.minimize(criteria),
            Examples.firstRows(1_500, at -> 0));
    for (String output : List.of(Examples.html(plot), Examples.svg(plot))) {
      assertThat(output).hasSizeLessThan(FIVE_MEGABYTES).contains("first 64 of 1,024 criteria");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cellTextStaysTextInSvg(boolean parallel) throws Exception {
    Plot plot =
        Plot.of(Examples.hostile(), Examples.hostileQuery(parallel), Examples.rows(0, 1, 2));
    String svg = Examples.svg(plot.title(Examples.HOSTILE));
    Document picture =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    NodeList elements = picture.getElementsByTagName("*");
    assertThat(
            IntStream.range(0, elements.getLength()).mapToObj(i -> elements.item(i).getNodeName()))
        .containsOnly("svg", "rect", "text", "circle", "polyline");
    assertThat(picture.getDocumentElement().getTextContent())
        .contains(Examples.HOSTILE, "😀", "(missing)");
    assertThat((svg + Examples.html(plot)).chars().max().orElseThrow()).isLessThan(128);
  }

  @Test
  void suppliedRowsReplaceTheTablesCells() throws Exception {
    Plot plot =
        Plot.of(Examples.hotels(), new Query().min("price"), Examples.rows(0))
            .rows(
                List.of("as typed", "short row"),
                (rows, receiver) -> {
                  for (long row : rows) {
                    receiver.accept(new String[] {"EUR " + row});
                  }
                });
    assertThat(Examples.html(plot))
        .contains("as typed", "[\"EUR 4\",null]")
        .doesNotContain("Aster");
  }

  @Test
  void queryWithoutCriteriaIsRefused() {
    assertThatThrownBy(() -> Plot.of(Examples.hotels(), new Query(), Examples.rows()))
        .isInstanceOf(InvalidQueryException.class);
  }
}
