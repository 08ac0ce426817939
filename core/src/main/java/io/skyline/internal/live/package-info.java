/**
 * Skylines kept current one row at a time: {@code Front} only grows, and {@code DynamicRows} can
 * also lose rows.
 *
 * <p>Both search a {@code PointIndex}, a weight-balanced k-d tree of unequal points. Every point,
 * and both corners of every bounding box, has a one-word code of its rank bins, so one addition
 * compares all criteria at once. Codes only rule points out; exact keys decide. Everything lives in
 * flat arrays that grow together, and is known by its slot in them.
 *
 * <p>A dynamic skyline has three levels: {@code DynamicRows} knows ids, {@code RowsByPoint} joins
 * equal rows, and {@code DynamicFront} knows dominance. With at most two wards for each witness:
 *
 * <pre>
 *   put a (1, 1)   a is on the front
 *   put b (2, 5)   b is a's ward
 *   put c (5, 2)   c is a's ward
 *   put d (3, 3)   a is full, so d goes to the reserve
 *   put e (6, 6)   so does e
 *   remove a       the wards b and c enter; the search of the reserve finds d, and e is covered
 * </pre>
 */
package io.skyline.internal.live;
