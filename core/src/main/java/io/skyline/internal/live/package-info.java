/**
 * A skyline kept current one row at a time.
 *
 * <p>The rows sit in a weight-balanced k-d tree. Every row, and both corners of every bounding box,
 * has a one-word code of its rank bins, so one addition compares all criteria at once. Codes only
 * rule rows out; exact keys decide. Everything lives in flat arrays that grow together.
 */
package io.skyline.internal.live;
