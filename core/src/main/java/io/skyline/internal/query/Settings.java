package io.skyline.internal.query;

import io.skyline.Algorithm;
import io.skyline.Allocator;
import io.skyline.Cancellation;
import io.skyline.Kernel;
import io.skyline.ProgressListener;
import io.skyline.internal.runtime.Tuning;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** What an engine was built with. */
public record Settings(
    Algorithm algorithm,
    Kernel kernel,
    boolean forcesKernel,
    Allocator allocator,
    long memoryLimit,
    @Nullable Executor executor,
    int threads,
    Cancellation cancellation,
    boolean interruptible,
    ProgressListener progress,
    Tuning tuning) {}
