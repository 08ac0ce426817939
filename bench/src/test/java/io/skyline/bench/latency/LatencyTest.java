package io.skyline.bench.latency;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Engine;
import io.skyline.bench.data.Shape;
import io.skyline.bench.data.Workload;
import io.skyline.bench.peer.Buzdalov;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LatencyTest {
  @Test
  void bothSidesAnswerEachOfTheRotatingInputs() {
    Requests requests = Requests.of(Requests.antiCorrelated(100, 4));
    Set<Long> sizes = new HashSet<>();
    try (Service ours = new Service(Engine.create(), 4);
        PeerService peer = new PeerService(Buzdalov.Method.JFB_NDT, requests)) {
      for (int request = 0; request < 50; request++) {
        double[][] rows = requests.next();
        assertThat(ours.skylineSize(rows)).isEqualTo(peer.skylineSize(rows));
        sizes.add(ours.skylineSize(rows));
      }
    }
    assertThat(sizes).hasSizeGreaterThan(5);
  }

  @Test
  void theArchiveStopsWhenItsTimeIsUp() {
    Workload workload = new Workload(Shape.ANTI, 2_000, 6);

    assertThat(LiveRace.run(workload.generate(), Double.MAX_VALUE).archiveOffers())
        .isEqualTo(2_000);
    assertThat(LiveRace.run(workload.generate(), 0).archiveOffers()).isZero();
  }

  @Test
  void everyRequestThatWasDueIsRecorded() {
    assertThat(FixedRate.jitter(3_000_000, 1_000, 9_000_000).getTotalCount()).isEqualTo(10);
  }
}
