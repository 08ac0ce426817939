package io.skyline.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Algorithm;
import io.skyline.bench.data.Workload;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SuiteTest {
  @Test
  void aSlowCellRulesOutOnlyLargerInputsOfItsShapeAndAlgorithm() {
    KnownTimes known = new KnownTimes();
    known.add(Algorithm.BNL, Workload.named("anti-6-100k"), 8);

    assertThat(known.rulesOut(Algorithm.BNL, Workload.named("anti-8-100k"), 8)).isTrue();
    assertThat(known.rulesOut(Algorithm.BNL, Workload.named("anti-8-100k"), 300)).isFalse();
    assertThat(known.rulesOut(Algorithm.BNL, Workload.named("anti-6"), 5)).isTrue();
    assertThat(known.rulesOut(Algorithm.BNL, Workload.named("anti-4"), 5)).isFalse();
    assertThat(known.rulesOut(Algorithm.BNL, Workload.named("anti-8-10k"), 5)).isFalse();
    assertThat(known.rulesOut(Algorithm.BNL, Workload.named("corr-8"), 5)).isFalse();
    assertThat(known.rulesOut(Algorithm.SFS, Workload.named("anti-8"), 5)).isFalse();
  }

  @Test
  void thePaperHasSizesForItsOwnRowCountsOnly() {
    assertThat(PaperFigures.sizeOf(Workload.named("anti-8"))).contains(320_138);
    assertThat(PaperFigures.sizeOf(Workload.named("corr-24-100k"))).contains(13_479);
    assertThat(PaperFigures.sizeOf(Workload.named("corr-24-10k"))).isEmpty();
  }

  @Test
  void runningOutOfTimeGivesNoRatio() {
    assertThat(LimitedRuns.ratio(Optional.empty(), Optional.of(5.0))).isEqualTo("out of time");
    assertThat(LimitedRuns.ratio(Optional.of(10.0), Optional.of(5.0))).isEqualTo("2.00×");
  }
}
