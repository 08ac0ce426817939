/** The {@code skyline} command. Its interface is its arguments, which docs/cli.md describes. */
package io.skyline.cli;
