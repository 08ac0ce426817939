package io.skyline.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Algorithm;
import io.skyline.bench.data.Workload;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SuiteTest {
  @Test
  void aTimeOutRulesOutOnlyLargerInputsOfItsShapeAndAlgorithm() {
    TimeOuts timeOuts = new TimeOuts();
    timeOuts.add(Algorithm.BNL, Workload.named("anti-6-100k"));

    assertThat(timeOuts.rulesOut(Algorithm.BNL, Workload.named("anti-8-100k"))).isTrue();
    assertThat(timeOuts.rulesOut(Algorithm.BNL, Workload.named("anti-6"))).isTrue();
    assertThat(timeOuts.rulesOut(Algorithm.BNL, Workload.named("anti-4"))).isFalse();
    assertThat(timeOuts.rulesOut(Algorithm.BNL, Workload.named("anti-8-10k"))).isFalse();
    assertThat(timeOuts.rulesOut(Algorithm.BNL, Workload.named("corr-8"))).isFalse();
    assertThat(timeOuts.rulesOut(Algorithm.SFS, Workload.named("anti-8"))).isFalse();
  }

  @Test
  void thePaperHasSizesForItsOwnRowCountsOnly() {
    assertThat(PaperFigures.sizeOf(Workload.named("anti-8"))).contains(320_138);
    assertThat(PaperFigures.sizeOf(Workload.named("corr-24-100k"))).contains(13_479);
    assertThat(PaperFigures.sizeOf(Workload.named("corr-24-10k"))).isEmpty();
  }

  @Test
  void runningOutOfTimeMissesTheTarget() {
    TargetTable table = new TargetTable();
    table.faster("slow", Optional.empty(), "peer", 5);

    assertThat(table.toString())
        .contains("| slow | – | out of time | peer | 5.00 ms | – | 1× | **missed** |");
  }
}
