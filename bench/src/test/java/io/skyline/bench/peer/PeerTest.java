package io.skyline.bench.peer;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.bench.measure.Times;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeerTest {
  private static final PeerInput INPUT = new PeerInput(Path.of("two words.csv"), 10, 3);
  private static final Duration AMPLE = Duration.ofMinutes(1);

  @TempDir Path folder;

  @Test
  void skyBenchComputesBetweenItsFirstHeadingAndItsLastTime() {
    Transcript transcript = Transcript.ofSkyBench();
    List.of(" d=8;", " n=17264", " duration: 900 msec").forEach(transcript::accept);
    assertThat(transcript.isComputing(2)).isFalse();

    List.of("#0: hybrid (t=2)", " init: 9 msec ", " runtime: 16 msec [16ms]", "#1: hybrid (t=2)")
        .forEach(transcript::accept);
    assertThat(transcript.isComputing(2)).isTrue();

    transcript.accept(" runtime: 10 msec [10ms]");
    assertThat(transcript.isComputing(2)).isFalse();
    assertThat(transcript.attempt(0, 2)).isEqualTo(Attempt.FAILED);

    transcript.accept(" |skyline| = 1796 (10.40 %)");
    assertThat(transcript.attempt(0, 2)).isEqualTo(Attempt.finished(Times.of(16, 10), 1796));
  }

  @Test
  void commandsCarryTheInput() {
    assertThat(Peer.skyBench(Peer.BSKYTREE, "bin/sky-{d}", 2).command(INPUT, 2))
        .endsWith("bin/sky-3", "-f", "two words.csv", "-t", "2", "-s", "bskytree bskytree", "-v");
    assertThat(Peer.plain(Peer.MOOCORE, "moo").command(INPUT, 5))
        .containsExactly("moo", "two words.csv", "10", "3", "5");
  }

  @Test
  void reportsTheRunsAfterTheWarmUp() throws Exception {
    Peer peer =
        script("peer", "echo note; echo loaded; echo 7 99; echo 7 9.5; echo 7 1; echo 7 2.25");

    assertThat(PeerProcess.run(peer, INPUT, 1, 3, AMPLE))
        .isEqualTo(Attempt.finished(new Times(2.25, 1, 9.5), 7));
  }

  @Test
  void loadingDoesNotCountTowardsTheLimit() throws Exception {
    Peer peer = script("peer", "sleep 1; printf 'loaded\\n7 3\\n'");

    assertThat(PeerProcess.run(peer, INPUT, 0, 1, Duration.ofMillis(700)))
        .isEqualTo(Attempt.finished(Times.of(3), 7));
  }

  @Test
  void stopsAPeerThatComputesPastTheLimit() throws Exception {
    Path pid = folder.resolve("pid");
    Peer peer = script("peer", "echo $$ > '" + pid + "'; echo loaded; exec sleep 600");

    assertThat(PeerProcess.run(peer, INPUT, 0, 1, Duration.ofMillis(50)))
        .isEqualTo(Attempt.stopped(50));
    assertThat(ProcessHandle.of(Long.parseLong(Files.readString(pid).strip()))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo usage",
        "echo loaded; echo 7 1",
        "echo loaded; echo 7 1; echo 8 1",
        "echo loaded; echo 7 1; echo 7 1; exit 3"
      })
  void anythingButTwoAgreeingRunsIsAFailure(String body) throws Exception {
    assertThat(PeerProcess.run(script("peer", body), INPUT, 0, 2, AMPLE)).isEqualTo(Attempt.FAILED);
  }

  @Test
  void raceWarmsAQuickLeaderAndCutsALoserShort() throws Exception {
    Peer leader = script("leader", "echo loaded; echo 7 40; seq 2 $4 | sed 's/.*/7 25/'");
    Peer loser = script("loser", "echo loaded; exec sleep 600");

    assertThat(new Race(name -> 60, 0, 0).run(List.of(leader, loser), INPUT))
        .isEqualTo(
            Map.of("leader", Attempt.finished(Times.of(25), 7), "loser", Attempt.stopped(25)));
  }

  @Test
  void theWarmMedianCountsEvenIfTheFirstRunWasFaster() throws Exception {
    Peer peer = script("peer", "echo loaded; echo 7 10; seq 2 $4 | sed 's/.*/7 25/'");

    assertThat(new Race(name -> 60, 0, 0).run(List.of(peer), INPUT))
        .containsEntry("peer", Attempt.finished(Times.of(25), 7));
  }

  @Test
  void limitIsTheBestTimeBetweenTheGraceAndThePeersOwn() {
    Race race = new Race(name -> 60, 2, 0);

    assertThat(race.limitFor("peer", Double.POSITIVE_INFINITY)).isEqualTo(AMPLE);
    assertThat(race.limitFor("peer", 3000.2)).hasMillis(3001);
    assertThat(race.limitFor("peer", 15)).hasMillis(2000);
  }

  private Peer script(String name, String body) throws IOException {
    return Peer.plain(name, "sh", Files.writeString(folder.resolve(name), body).toString());
  }
}
