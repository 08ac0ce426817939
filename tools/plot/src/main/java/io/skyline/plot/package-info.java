/** Pictures of a query's result: an interactive HTML page, or an SVG for print. */
package io.skyline.plot;
