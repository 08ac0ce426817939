package io.skyline.bench.compare;

import io.skyline.bench.BenchException;
import io.skyline.bench.Project;
import io.skyline.bench.measure.Timing;
import io.skyline.bench.peer.Input;
import io.skyline.bench.peer.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Times Skyline itself. Each figure gets a new JVM, so that no input trains the JIT for another.
 */
final class OurRuns {
  /** One run of this length is steady enough for the figures that have no target. */
  private static final double LONG_MILLIS = 1000;

  private static final int FEW_RUNS = 3;
  private static final int MANY_RUNS = 9;

  /** Past this many columns, most runs are long. */
  private static final int QUICK_DIMS = 8;

  private final @Nullable Path otherJdk;
  private final String otherJava;
  private final double warmUpSeconds;

  OurRuns(@Nullable Path otherJdk, double warmUpSeconds) {
    this.warmUpSeconds = warmUpSeconds;
    this.otherJdk = otherJdk;
    otherJava = otherJdk == null ? "" : Result.OTHER_JAVA + featureVersionOf(otherJdk);
  }

  /** Returns the default engine, the plain kernel, the other JVM and the whole process by name. */
  Map<String, Outcome> measure(Input input) throws IOException, InterruptedException {
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    int runs = input.dims() > QUICK_DIMS ? FEW_RUNS : MANY_RUNS;
    Outcome ours = warm(input, runs, Map.of());
    boolean slow = ours.millis() > LONG_MILLIS;
    outcomes.put(Result.OURS, ours);
    outcomes.put(Result.PLAIN_KERNEL, warm(input, slow ? 1 : runs, Map.of(), "--kernel=plain"));
    if (otherJdk != null) {
      String home = otherJdk.toAbsolutePath().toString();
      outcomes.put(otherJava, warm(input, slow ? 1 : runs, Map.of("JAVA_HOME", home)));
    }
    outcomes.put(Result.WHOLE_PROCESS, wholeProcess(input, slow ? 1 : FEW_RUNS));
    return outcomes;
  }

  /** Returns the median time of {@code skyline query}, from its start to its exit. */
  static Outcome wholeProcess(Input input, int runs) throws IOException, InterruptedException {
    List<String> command =
        List.of(
            Project.file("skyline").toString(),
            "query",
            input.file().toString(),
            "--no-header",
            "--min=1-" + input.dims(),
            "--print=count");
    double[] millis = new double[runs];
    long size = 0;
    for (int run = 0; run < runs; run++) {
      Launch launch = Launch.of(command, Map.of());
      millis[run] = launch.millis();
      size = Long.parseLong(launch.lastLine());
    }
    return Outcome.finished(Timing.median(millis), size);
  }

  private Outcome warm(Input input, int runs, Map<String, String> environment, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(Project.file("bench/run").toString(), "time"));
    command.addAll(List.of(input.file().toString(), String.valueOf(runs)));
    command.add("--warm-up=" + warmUpSeconds);
    command.addAll(List.of(options));
    String[] sizeAndMillis = Launch.of(command, environment).lastLine().split(" ", -1);
    return Outcome.finished(Double.parseDouble(sizeAndMillis[1]), Long.parseLong(sizeAndMillis[0]));
  }

  private static String featureVersionOf(Path jdk) {
    try {
      String release = Files.readString(jdk.resolve("release"));
      Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(release);
      if (version.find()) {
        return version.group(1);
      }
      throw new BenchException(jdk + " is no JDK: its release file names no version.");
    } catch (IOException e) {
      throw new BenchException(jdk + " is no JDK: it has no release file.", e);
    }
  }
}
