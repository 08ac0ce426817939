/**
 * The tuned searches behind {@code AUTO}. {@link io.skyline.internal.search.Strategy} picks one.
 */
package io.skyline.internal.search;
