/** Places the values of a criterion along an axis, and labels it. */
package io.skyline.plot.internal.axis;
