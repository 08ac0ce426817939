package io.skyline.internal.runtime;

import io.skyline.ProgressListener;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The counters and phase times of the current query. Only the calling thread writes them. */
public final class Meter {
  /** For fewer rows, reading the clock at each phase would be a visible part of the work. */
  private static final long FEWEST_TIMED_ROWS = 4096;

  private static final Phase[] PHASES = Phase.values();

  public long rows;
  public long candidates;
  public long resultSize;
  public long dominanceTests;
  public long stopLineUpdates;
  public long storedEntriesRead;
  public boolean usedKernel;

  private final ProgressListener progress;
  private final long[] nanos = new long[PHASES.length];

  /** One bit for each kind of search that has run. */
  private int searches;

  private Phase phase = Phase.SEARCH;
  private long phaseStart;

  public Meter(ProgressListener progress) {
    this.progress = progress;
  }

  public void start(long rows) {
    this.rows = rows;
    candidates = 0;
    resultSize = 0;
    dominanceTests = 0;
    stopLineUpdates = 0;
    storedEntriesRead = 0;
    usedKernel = false;
    searches = 0;
    Arrays.fill(nanos, 0);
    phase = Phase.SEARCH;
    phaseStart = System.nanoTime();
  }

  public void enter(Phase next) {
    if (rows >= FEWEST_TIMED_ROWS && next != phase) {
      stop();
      phase = next;
    }
  }

  public void ran(SearchKind search) {
    searches |= 1 << search.ordinal();
  }

  public List<String> searchLabels() {
    return Arrays.stream(SearchKind.values())
        .filter(search -> (searches >>> search.ordinal() & 1) != 0)
        .map(SearchKind::label)
        .toList();
  }

  /** Books the time since the phase began. */
  public void stop() {
    long now = System.nanoTime();
    nanos[phase.ordinal()] += now - phaseStart;
    phaseStart = now;
  }

  /** Reports progress in rows, if this is the calling thread and there are enough to matter. */
  public void report(int worker, long done, long total) {
    if (worker == 0 && total >= FEWEST_TIMED_ROWS) {
      progress.update(phase.label(), done, total);
    }
  }

  public Map<String, Duration> phaseTimes() {
    Map<String, Duration> times = new LinkedHashMap<>();
    for (Phase each : PHASES) {
      if (nanos[each.ordinal()] > 0) {
        times.put(each.label(), Duration.ofNanos(nanos[each.ordinal()]));
      }
    }
    return Collections.unmodifiableMap(times);
  }
}
