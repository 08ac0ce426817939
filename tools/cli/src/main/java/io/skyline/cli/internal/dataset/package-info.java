/** What the commands that convert and inspect files need. */
package io.skyline.cli.internal.dataset;
