/** One whole query: its groups, its ranking and its result. */
package io.skyline.internal.query;
