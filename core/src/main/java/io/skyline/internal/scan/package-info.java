/**
 * The prefilter, and the candidates that it leaves.
 *
 * <p>Most rows of most tables are dominated by one of a few strong rows, the pruners. Take five
 * rows, both criteria minimized:
 *
 * <pre>
 *   row id   0       1       2       3       4
 *   keys     (5, 5)  (2, 3)  (1, 9)  (2, 3)  (3, 2)
 * </pre>
 *
 * <p>A {@code Sample} ranks row 1 strongest. As a pruner it drops row 0, but neither itself nor its
 * equal, row 3. The {@code Loader} copies rows 1 to 4 into {@code Candidates}, at positions 0 to 3.
 * If equal rows are common, {@code Duplicates} then removes row 3, and remembers that position 0
 * stands for it.
 */
package io.skyline.internal.scan;
