/** Working memory, threads, cancellation, counters and thresholds. */
package io.skyline.internal.runtime;
