/**
 * The command-line options that describe a query, as picocli mixins, so that the {@code skyline}
 * command and the Spark job understand the same words.
 */
package io.skyline.options.internal;
