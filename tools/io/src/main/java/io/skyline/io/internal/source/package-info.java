/**
 * What every format is given: the input's bytes, the limits, the thresholds, and a {@code
 * SourceContext} for options, notices, errors and resources.
 */
package io.skyline.io.internal.source;
