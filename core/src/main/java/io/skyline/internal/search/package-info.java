/** The tuned searches behind {@code AUTO}. {@link io.skyline.internal.search.Planner} picks one. */
package io.skyline.internal.search;
