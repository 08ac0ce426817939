/** The commands, one file each. */
package io.skyline.cli.internal.command;
