package io.skyline.bench.compare;

import io.skyline.SkylineException;
import io.skyline.bench.host.Machine;
import io.skyline.bench.peer.Attempt;
import io.skyline.bench.peer.Peer;
import io.skyline.bench.peer.PeerInput;
import io.skyline.bench.peer.Race;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The peers that the user has, and how long they may take. */
final class PeerOptions {
  @Option(
      names = "--skybench",
      paramLabel = "PATH",
      description = "SkyBench, for Hybrid and BSkyTree. {d} stands for the number of columns.")
  @Nullable String skyBench;

  @Option(
      names = "--skybench-process",
      paramLabel = "PATH",
      description = "The SkyBench whose whole process is timed. Default: that of --skybench.")
  @Nullable String skyBenchProcess;

  @Option(names = "--moocore", paramLabel = "PATH", description = "A program that times moocore.")
  @Nullable String moocore;

  @Option(
      names = "--moocore-rank",
      paramLabel = "PATH",
      description = "One that times moocore's pareto_rank, for the rows of layers.")
  @Nullable String moocoreRank;

  @Option(names = "--sdi-bench", paramLabel = "PATH", description = "One that times sdi-bench.")
  @Nullable String sdiBench;

  @Option(names = "--no-buzdalov", description = "Leave Buzdalov's library out.")
  boolean noBuzdalov;

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "The longest that a peer may compute. Default: ${DEFAULT-VALUE}.")
  double limit = 100;

  @Option(
      names = "--limit-of",
      paramLabel = "PEER=SECONDS",
      split = ",",
      description =
          "Another limit for Hybrid, BSkyTree, moocore, sdi-bench or Buzdalov."
              + " A ratio counts only the time that every peer was given.")
  Map<String, Double> limitOf = new LinkedHashMap<>();

  @Option(
      names = "--grace",
      paramLabel = "SECONDS",
      description = "How long even a beaten peer may compute. Default: ${DEFAULT-VALUE}.")
  double grace = 2;

  /** Fails now, not ten minutes into the run, if a peer cannot run on so many columns. */
  void check(int dims) {
    for (String name : limitOf.keySet()) {
      if (!Peer.NAMES.contains(name)) {
        throw new SkylineException("'" + name + "' is no peer. The peers are " + Peer.NAMES + ".");
      }
    }
    requireProgram(skyBench, dims);
    requireProgram(moocore, dims);
    requireProgram(moocoreRank, dims);
    requireProgram(sdiBench, dims);
  }

  Map<String, Attempt> race(Contest contest, PeerInput input, double warmUpSeconds)
      throws InterruptedException {
    List<Peer> peers = contest.ranksAll() ? layerPeers() : peers();
    peers.sort(Comparator.comparing(peer -> !peer.name().equals(contest.favourite())));
    return new Race(name -> limitOf.getOrDefault(name, limit), grace, warmUpSeconds)
        .run(peers, input);
  }

  /** Times SkyBench's Hybrid from its start to its exit, if the user has it. */
  Optional<Attempt> wholeCommand(PeerInput input) {
    return Optional.ofNullable(skyBenchProcess == null ? skyBench : skyBenchProcess)
        .map(program -> Peer.wholeSkyBench(absolute(program), input, OurRuns.WHOLE_COMMAND_RUNS));
  }

  static void requireProgram(@Nullable String pattern, int dims) {
    if (pattern != null) {
      Path program = Path.of(Peer.programFor(pattern, dims));
      if (!Files.isRegularFile(program) || !Files.isExecutable(program)) {
        throw new SkylineException(program + " is not a program that can be run.");
      }
    }
  }

  private List<Peer> peers() {
    List<Peer> peers = new ArrayList<>();
    if (skyBench != null) {
      peers.add(Peer.skyBench(Peer.BSKYTREE, absolute(skyBench), Machine.cores()));
      peers.add(Peer.skyBench(Peer.HYBRID, absolute(skyBench), Machine.cores()));
    }
    if (moocore != null) {
      peers.add(Peer.plain(Peer.MOOCORE, absolute(moocore)));
    }
    if (!noBuzdalov) {
      peers.add(Peer.buzdalov());
    }
    if (sdiBench != null) {
      peers.add(Peer.plain(Peer.SDI_BENCH, absolute(sdiBench)));
    }
    return peers;
  }

  private List<Peer> layerPeers() {
    List<Peer> peers = new ArrayList<>();
    if (moocoreRank != null) {
      peers.add(Peer.plain(Peer.MOOCORE, absolute(moocoreRank)));
    }
    return peers;
  }

  /** A bare name would be looked up on the search path, not where it was checked. */
  private static String absolute(String program) {
    return Path.of(program).toAbsolutePath().toString();
  }
}
