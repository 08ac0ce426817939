package io.skyline.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.Table;
import java.io.StringReader;
import java.util.ArrayList;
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
    Plot plot =
        Plot.of(table, Examples.minimize(24), Examples.firstRows(MILLION, at -> 0)).label("a");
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
    String svg = Examples.svg(plot.title(Examples.HOSTILE).label("kind"));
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
  void bestIsMarkedOnTheWholeSkyline() throws Exception {
    Query query = new Query().min("price").max("rating").best(2).weight("rating", 3);
    String svg = Examples.svg(Examples.plot(Examples.hotels(), query).label("name"));
    assertThat(svg)
        .contains("3 of 5 rows in the skyline.", ">1. Birch<", ">2. Dune<", ">Aster<")
        .contains("the 2 best compromises, by distance score with the weights price 1, rating 3.")
        .doesNotContain("Cedar", "Named");
    assertThat(svg.split("class=\"chosen\"", -1)).hasSize(3);
  }

  @Test
  void noticesTellWhatThePictureCannotShow() throws Exception {
    Table table =
        Table.of(
            900, List.of(Examples.doubles("c0", row -> row), Examples.doubles("c1", row -> -row)));
    List<String> notices = new ArrayList<>();
    Plot plot = Examples.plot(table, Examples.minimize(2)).label("c0").log("c0");
    String svg = Examples.svg(plot.onNotice(notices::add));
    int named = svg.split("class=\"name\"", -1).length - 1;
    assertThat(notices)
        .containsExactly(
            "A log scale cannot show 0 or less: such values of c0 are set apart at the low end.",
            "Named: " + named + " of 900 result rows; there is no room for the rest.");
    assertThat(svg).contains(notices).isEqualTo(Examples.svg(plot));
  }

  @Test
  void rowWithoutANameGoesByItsId() throws Exception {
    Table table = Table.builder().texts("name", " ", null).doubles("c0", 1, 1).build();
    assertThat(Examples.svg(Examples.plot(table, Examples.minimize(1)).label("name")))
        .contains("(row 0)", "(row 1)");
  }

  @Test
  void computedColumnsArePlottedLikeOthers() throws Exception {
    Query query =
        new Query()
            .let("twice", "price * 2")
            .let("dear", "if(price > 100, 1, 0)")
            .min("twice")
            .max("rating")
            .by("dear")
            .where("price + distance > 60")
            .best(1);
    Plot plot = Examples.plot(Examples.hotels(), query).label("twice").log("twice");
    assertThat(Examples.svg(plot))
        .contains("twice, log scale", ">dear<", ">160<", "3 of 4 rows", "1 row filtered out");
    assertThat(Examples.html(plot)).contains("\"distance\",\"twice\",\"dear\"]");
  }

  @Test
  void captionNamesTheEpsilons() throws Exception {
    Query query =
        new Query().min("price").max("rating").relativeEpsilon("price", 0.07).epsilon("rating", 1);
    assertThat(Examples.svg(Examples.plot(Examples.hotels(), query)))
        .contains("rows in the skyline, thinned by epsilon: price 7%, rating 1.");
  }

  @Test
  void columnsThatDoNotFitAreRefusedByName() {
    Query query = new Query().min("price", "built").order("grade", "ideal", "good", "fair");
    Plot plot = Examples.plot(Examples.listings(9), query);
    assertThatThrownBy(() -> plot.log("score")).hasMessageContaining("'score' is not a criterion");
    assertThatThrownBy(() -> plot.log("built")).hasMessageContaining("'built' holds dates");
    assertThatThrownBy(() -> plot.log("grade")).hasMessageContaining("'grade' holds categories");
    assertThatThrownBy(() -> Examples.svg(plot.label("town")))
        .isInstanceOf(InvalidQueryException.class)
        .hasMessageContainingAll("'town'", "city");
  }

  @Test
  void queryWithoutCriteriaIsRefused() {
    assertThatThrownBy(() -> Plot.of(Examples.hotels(), new Query(), Examples.rows()))
        .isInstanceOf(InvalidQueryException.class);
  }
}
