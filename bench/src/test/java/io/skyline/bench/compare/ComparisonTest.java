package io.skyline.bench.compare;

import static io.skyline.bench.peer.Attempt.stopped;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.bench.measure.Times;
import io.skyline.bench.peer.Attempt;
import io.skyline.bench.peer.Peer;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ComparisonTest {
  private static final Contest ANTI_8 = Contest.named("anti-8");

  @Test
  void theSummaryHasTheBestPeerAndTheDetailHasTheOthers() {
    ComparisonTables tables = tables(against(finished(900, 1234), finished(400, 1234)));

    assertThat(tables.summary())
        .contains("| anti 8 | 1,234 | 100 (90.0–130) | 700 (650–800) | moocore | 400 | 4.00× |");
    assertThat(tables.detail()).contains("| anti 8 | 900 | best | 32.0 |").doesNotContain("700");
  }

  @Test
  void layersHaveATableOfTheirOwn() {
    Contest layers = Contest.named("layers-indep-3-10k");
    Standings row =
        new Standings(
            0, Map.of(Standings.OURS, finished(0.02, 77), Peer.MOOCORE, finished(0.05, 77)));
    ComparisonTables tables = new ComparisonTables(Map.of(layers, row), Optional.empty());
    assertThat(tables.summary())
        .containsOnlyOnce("indep")
        .contains("| indep 10,000 × 3 | 20.0 | 50.0 | 2.50× |");
    assertThat(tables.detail()).doesNotContain("indep");
  }

  @Test
  void aPeerThatWasStoppedBecauseItHadLostLeavesTheRatioExact() {
    assertThat(against(stopped(3000), finished(3000, 1234)).shownRatio()).isEqualTo("30.0×");
  }

  @Test
  void aRatioCountsOnlyTheTimeThatEveryPeerWasGiven() {
    Standings row =
        new Standings(
            0,
            Map.of(
                Standings.OURS, finished(1509, 982_568),
                Peer.HYBRID, stopped(100_000),
                Peer.SDI_BENCH, stopped(10_000),
                Peer.BUZDALOV, stopped(20_000)));

    assertThat(tables(row).summary()).contains("| none in time | > 10,000 | ≥ 6.63× |");
  }

  @Test
  void aPeerThatFinishedDoesNotHideOneThatWasGivenLess() {
    assertThat(against(stopped(10_000), finished(73_766, 1234)).shownRatio()).isEqualTo("≥ 100×");
  }

  @Test
  void aFailedPeerVoidsTheRatio() {
    Standings row = against(Attempt.FAILED, finished(800, 1234));

    assertThat(row.isSound()).isFalse();
    assertThat(row.ratio()).isEmpty();
    assertThat(tables(row).detail()).contains("| **failed** | 800 |");
  }

  @Test
  void anotherSizeVoidsTheRatio() {
    Standings row = against(finished(900, 1233), stopped(900));

    assertThat(row.isSound()).isFalse();
    assertThat(row.ratio()).isEmpty();
    assertThat(tables(row).detail()).contains("900 **(1,233 rows)**");
    assertThat(against(finished(900, 1234), stopped(900)).isSound()).isTrue();
  }

  @Test
  void aPeerWithAnotherSizeStillCountsIfASecondConfirmsOurs() {
    Standings row = against(finished(500, 1233), finished(800, 1234));
    assertThat(row.isSound()).isTrue();
    assertThat(tables(row).summary()).contains("| Hybrid | 500 **(1,233 rows)** | 5.00× |");
  }

  @Test
  void savedRowsComeBackInTheTablesOrder(@TempDir Path folder) {
    Standings result = against(finished(0.125, 1234), stopped(2000));
    SavedResults saved = new SavedResults(folder);
    saved.save("anti-8", result);
    saved.save("corr-2", result);
    saved.save("corr-4", result);
    saved.forget("corr-4");

    assertThat(new SavedResults(folder).contests())
        .containsExactly(Map.entry(Contest.named("corr-2"), result), Map.entry(ANTI_8, result));
  }

  @Test
  void chartIsWellFormedEvenWhenAPeerReportsNoTime() throws Exception {
    String svg =
        RatioChart.of(
            Map.of(
                ANTI_8,
                against(finished(750, 1234), stopped(2000)),
                Contest.named("corr-2"),
                against(finished(0, 1234), stopped(2000))));
    Document chart =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));

    assertThat(chart.getDocumentElement().getTextContent()).contains("anti 8", "7.50×", "corr 2");
    assertThat(svg).doesNotContain("NaN", "Infinity");
  }

  private static Standings against(Attempt hybrid, Attempt moocore) {
    return new Standings(
        32_000_000,
        Map.of(
            Standings.OURS,
            Attempt.finished(Times.of(130, 90, 100), 1234),
            Standings.WHOLE_COMMAND,
            Attempt.finished(Times.of(650, 700, 800), 1234),
            Peer.HYBRID,
            hybrid,
            Peer.MOOCORE,
            moocore));
  }

  private static Attempt finished(double millis, long size) {
    return Attempt.finished(Times.of(millis), size);
  }

  private static ComparisonTables tables(Standings row) {
    return new ComparisonTables(Map.of(ANTI_8, row), Optional.empty());
  }
}
