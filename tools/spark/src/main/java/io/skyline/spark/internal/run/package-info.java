/** Runs the steps of a query in order, from the driver. */
package io.skyline.spark.internal.run;
