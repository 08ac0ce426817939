package io.skyline.bench.compare;

import static io.skyline.bench.peer.Outcome.finished;
import static io.skyline.bench.peer.Outcome.stopped;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.bench.data.Workload;
import io.skyline.bench.peer.Outcome;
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
  void coversEveryStandardWorkload() {
    assertThat(Contest.ALL.stream().map(Contest::name).filter(name -> !name.equals(Contest.NBA)))
        .containsExactlyElementsOf(Workload.standard().stream().map(Workload::name).toList());
  }

  @Test
  void ratioIsOverTheBestPeerThatFinished() {
    assertThat(markdown(against(finished(900, 1234), finished(400, 1234))))
        .contains("| anti 8 | 1,234 | 100 | 900 | 400 | 4.00× | 4× | met |");
    assertThat(markdown(against(stopped(200), finished(390, 1234))))
        .contains("| anti 8 | 1,234 | 100 | > 200 | 390 | 3.90× | 4× | **missed** |");
  }

  @Test
  void unfinishedPeersCountTheirLimitUpToAHundredSeconds() {
    Result result = against(stopped(20_000), stopped(20_000));

    assertThat(markdown(result)).contains("| > 20,000 | > 20,000 | ≥ 200× | 4× | met |");
    assertThat(new Result(500_000, result.outcomes()).ratio()).hasValue(1000);
  }

  @Test
  void failedPeersGiveNoRatio() {
    Result result = against(Outcome.FAILED, Outcome.FAILED);

    assertThat(result.isSound()).isFalse();
    assertThat(markdown(result)).contains("| **failed** | **failed** | – | 4× | – |");
  }

  @Test
  void anotherSizeVoidsTheRow() {
    Result result = against(finished(900, 1233), finished(800, 1234));

    assertThat(result.isSound()).isFalse();
    assertThat(markdown(result)).contains("900 **(1,233 rows)**", "**sizes differ**");
    assertThat(against(finished(900, 1234), stopped(900)).isSound()).isTrue();
  }

  @Test
  void savedRowsComeBackInTheTablesOrder(@TempDir Path folder) {
    Result result = against(finished(0.125, 1234), stopped(2000));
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

  private static Result against(Outcome hybrid, Outcome moocore) {
    return new Result(
        20_000,
        Map.of(Result.OURS, finished(100, 1234), Peer.HYBRID, hybrid, Peer.MOOCORE, moocore));
  }

  private static String markdown(Result result) {
    return new ComparisonTables(Map.of(ANTI_8, result), Optional.empty()).toMarkdown();
  }
}
