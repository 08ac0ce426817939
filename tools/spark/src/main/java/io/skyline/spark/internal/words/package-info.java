/** A query given as the command line's options, by the job or from Python. */
package io.skyline.spark.internal.words;
