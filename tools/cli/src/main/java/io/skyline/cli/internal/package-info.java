/** Chooses the command, runs it, and turns its failure into a message and an exit code. */
package io.skyline.cli.internal;
