/** The application that {@code spark-submit} runs. */
package io.skyline.spark.internal.job;
