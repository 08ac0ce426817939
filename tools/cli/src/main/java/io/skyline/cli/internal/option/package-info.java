/** The options that several commands share, and the files that they name. */
package io.skyline.cli.internal.option;
