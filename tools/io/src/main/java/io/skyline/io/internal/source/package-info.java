/**
 * The contract of a format, {@code Format} and {@code TableSource}, and what every format is given:
 * the input's bytes, the limits, and a {@code SourceContext} for options, notices, errors and
 * resources.
 */
package io.skyline.io.internal.source;
