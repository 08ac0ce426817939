/** The one pass over the input, which leaves the candidates: sample, prune, local skyline. */
package io.skyline.spark.internal.scan;
