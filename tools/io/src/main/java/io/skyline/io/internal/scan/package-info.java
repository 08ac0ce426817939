/**
 * Reads a source for one query, and keeps only the rows that may be in its result.
 *
 * <p>The threads that parse the rows also sift them, with the query's filters and with pruners that
 * the engine's prefilter learnt from the rows kept so far. When many are kept all the same, the
 * engine searches them, and only its result stays. To minimize both columns:
 *
 * <pre>
 * row   cells
 * 0     5,5     kept, and becomes a pruner
 * 1     6,7     dropped: row 0 dominates it
 * 2     9,1     kept
 * 3     4,4     kept; row 0 stays until the next search
 * 4     8,2.5   dropped
 * </pre>
 *
 * <p>Every cell is parsed before its row is dropped, so errors and notices are those of a load. Row
 * 4 shows that the second column holds doubles, where integers were guessed. Rows were then judged
 * by cells that may be wrong, so the pass is run again with the settled types.
 */
@NullMarked
package io.skyline.io.internal.scan;

import org.jspecify.annotations.NullMarked;
