/** The standard streams, and what differs when they are a terminal or a pipe. */
package io.skyline.cli.internal.console;
