/**
 * Columns that read arrays, buffers and objects, and columns that expressions compute.
 *
 * <p>The {@code Compiler} turns a parsed expression into a tree of typed {@code Term}s. A {@code
 * ComputedColumn} evaluates that for up to 512 rows at a time: each term fills {@code Lanes} with
 * its left operand, fills their spare with its right one, and combines the two in place.
 */
package io.skyline.internal.column;
