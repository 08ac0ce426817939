/** The one pass over the input, which prunes each partition and leaves its candidates. */
package io.skyline.spark.internal.scan;
