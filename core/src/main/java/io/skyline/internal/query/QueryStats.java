package io.skyline.internal.query;

import io.skyline.Kernel;
import io.skyline.Stats;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** The counters of one query, as they stood when it ended. */
record QueryStats(
    long rows,
    long candidates,
    long resultSize,
    long dominanceTests,
    long stopLineUpdates,
    long storedEntriesRead,
    Map<String, Duration> phases,
    List<String> searches,
    Kernel kernel,
    boolean usedKernel,
    String memoryKind,
    long peakBytes)
    implements Stats {}
