/**
 * The command-line options that describe a query, as picocli mixins. Shared with the {@code
 * skyline} command and the Spark job, so that they understand the same words.
 */
package io.skyline.options.internal;
