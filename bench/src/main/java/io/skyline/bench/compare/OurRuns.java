package io.skyline.bench.compare;

import static java.lang.Double.parseDouble;

import io.skyline.SkylineException;
import io.skyline.bench.host.Launch;
import io.skyline.bench.host.Project;
import io.skyline.bench.measure.Times;
import io.skyline.bench.measure.Timing;
import io.skyline.bench.peer.Attempt;
import io.skyline.bench.peer.PeerInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Times Skyline itself. Each figure gets a new JVM, so that no input trains the JIT for another.
 */
final class OurRuns {
  static final int WHOLE_COMMAND_RUNS = 3;

  private final @Nullable Path otherJdk;
  private final String otherJava;
  private final double warmUpSeconds;

  OurRuns(@Nullable Path otherJdk, double warmUpSeconds) {
    this.warmUpSeconds = warmUpSeconds;
    this.otherJdk = otherJdk;
    otherJava = otherJdk == null ? "" : Standings.OTHER_JAVA + featureVersionOf(otherJdk);
  }

  /** Times the default engine, the plain kernel, the other JVM and the whole command. */
  Standings measure(PeerInput input) {
    Map<String, Attempt> attempts = new LinkedHashMap<>();
    WarmRuns ours = warm(input, Map.of());
    attempts.put(Standings.OURS, ours.attempt());
    attempts.put(Standings.PLAIN_KERNEL, warm(input, Map.of(), "--kernel=plain").attempt());
    if (otherJdk != null) {
      String home = otherJdk.toAbsolutePath().toString();
      attempts.put(otherJava, warm(input, Map.of("JAVA_HOME", home)).attempt());
    }
    attempts.put(Standings.WHOLE_COMMAND, wholeCommand(input, WHOLE_COMMAND_RUNS));
    return new Standings(ours.workingBytes(), attempts);
  }

  /** Times all layers on one thread. */
  Standings measureLayers(PeerInput input) {
    WarmRuns ours = warm(input, Map.of(), "--layers", "--threads=1");
    return new Standings(ours.workingBytes(), Map.of(Standings.OURS, ours.attempt()));
  }

  /** Times {@code skyline query} from its start to its exit. */
  static Attempt wholeCommand(PeerInput input, int runs) {
    List<String> command =
        List.of(
            Project.file("skyline").toString(),
            "query",
            input.file().toString(),
            "--no-header",
            "--min=1-" + input.dims(),
            "--print=count");
    Set<String> sizes = new HashSet<>();
    Times times = Timing.repeat(runs, () -> sizes.add(Launch.lastLine(command, Map.of())));
    return sizes.size() == 1
        ? Attempt.finished(times, Long.parseLong(sizes.iterator().next()))
        : Attempt.FAILED;
  }

  private WarmRuns warm(PeerInput input, Map<String, String> environment, String... options) {
    List<String> command = new ArrayList<>(List.of(Project.file("bench/run").toString(), "time"));
    command.addAll(List.of(input.file().toString(), String.valueOf(input.timedRuns())));
    command.addAll(List.of("--range", "--warm-up=" + warmUpSeconds));
    command.addAll(List.of(options));
    String[] words = Launch.lastLine(command, environment).split(" ", -1);
    Times times = new Times(parseDouble(words[1]), parseDouble(words[2]), parseDouble(words[3]));
    return new WarmRuns(
        Attempt.finished(times, Long.parseLong(words[0])), Long.parseLong(words[4]));
  }

  private record WarmRuns(Attempt attempt, long workingBytes) {}

  private static String featureVersionOf(Path jdk) {
    try {
      String release = Files.readString(jdk.resolve("release"));
      Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(release);
      if (version.find()) {
        return version.group(1);
      }
      throw new SkylineException(jdk + " is no JDK: its release file names no version.");
    } catch (IOException e) {
      throw new SkylineException(jdk + " is no JDK: it has no release file.", e);
    }
  }
}
