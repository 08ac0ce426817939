/** Points: the group and the keys of a row, which are all that dominance looks at. */
package io.skyline.spark.internal.point;
