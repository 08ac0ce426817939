/**
 * Makes users' text safe for a terminal or a message, and aligns it. Shared with the command line.
 */
package io.skyline.io.internal.terminal;
