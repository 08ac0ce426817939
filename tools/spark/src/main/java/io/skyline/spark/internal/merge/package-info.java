/** The parallel merge, which decides the candidates block against block. */
package io.skyline.spark.internal.merge;
