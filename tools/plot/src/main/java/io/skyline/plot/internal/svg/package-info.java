/** Draws a scene as a static SVG picture. */
package io.skyline.plot.internal.svg;
