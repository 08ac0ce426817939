/**
 * Turns the text of cells into typed columns. Each cell is parsed in a guessed {@code Style} and
 * leaves {@code Clue}s, which {@code Evidence} collects for its column. The rules for numbers and
 * dates then give a {@code Verdict}: the guess was right, the column must be read again in another
 * style, or it cannot be read. Take this column of a file with semicolons:
 *
 * <pre>
 * cell    what it shows
 * 12      an integer
 * 1,250   1250, or 1.25 with a decimal comma
 * NA      missing
 * 0,5     readable only with a decimal comma
 * 7       an integer
 * </pre>
 *
 * <p>The first three cells alone would be a doubt, which ends in an error that names {@code
 * --decimal}. The fourth settles it: these are doubles with a decimal comma, and the second is
 * 1.25. A further cell {@code 2.5} would be a fault, since no mark fits every cell.
 */
package io.skyline.io.internal.value;
