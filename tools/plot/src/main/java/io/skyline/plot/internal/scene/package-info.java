/** Decides what a plot shows, whatever its format: the rows, their colours and the staircases. */
package io.skyline.plot.internal.scene;
