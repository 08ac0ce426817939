/** Writes a scene as a page, whose script draws it. */
package io.skyline.plot.internal.html;
