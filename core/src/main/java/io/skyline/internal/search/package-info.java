/**
 * The searches, behind one interface, and the {@code Planner} that picks one.
 *
 * <p>How {@code BitmapSearch} decides five candidates, with rank codes from 0 to 4 and a bin per
 * code:
 *
 * <pre>
 *   position   0       1       2       3       4
 *   codes      (0, 3)  (1, 1)  (2, 2)  (3, 0)  (4, 4)
 *   home       x       x       -       y       -
 * </pre>
 *
 * <p>Position 1 has the lowest worst code, 1. That is the stop line: positions 2 and 4, whose best
 * codes lie above it, are dominated, and get no probe. Each other candidate's home is the dimension
 * of its best code. The walk along x fills a tile with positions 0 and 1. For position 1 it takes
 * the bitmap "x at most 1", which is {0, 1}, and "y at most 1", which is {1}. Their AND holds only
 * the candidate itself, so it is in the skyline. Any other bit would be a hit, which codes and then
 * keys confirm, or show to be false.
 *
 * <p>How {@code TreeSearch} decides the same five, in leaves of up to three rows. A cut at x = 3
 * makes the leaves {0, 1, 2} and {3, 4}, whose best corners are (0, 1) and (3, 0). Each leaf first
 * tries its rows on each other, which rules out 2 and 4. It then tries them on the other leaves'
 * rows that its corner covers and that are not yet ruled out. Here there is none: (0, 1) does not
 * cover (3, 0), and (3, 0) covers no row of the first leaf. So 0, 1 and 3 remain.
 */
package io.skyline.internal.search;
