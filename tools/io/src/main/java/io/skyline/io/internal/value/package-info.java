/**
 * Turns the text of cells into typed columns. Each cell is parsed in a guessed {@code Style} and
 * leaves {@code Clue}s; the clues of the whole column then confirm the guess, or name the style in
 * which to read the column again.
 */
package io.skyline.io.internal.value;
