/**
 * CSV and its relatives. {@code DelimiterFinder} splits the {@code FirstLines} with each candidate
 * delimiter, and keeps the {@code DelimitedLayout} whose rows fit its columns best.
 *
 * <pre>
 * Price list      Preamble: narrower than the table, so a title
 * name;price      HeaderRules: a word above numbers, so the header
 * ;EUR            StackedHeader: a unit above numbers, so part of the header
 * Inn;1,5         a row
 * # closed        Comments: has no delimiter, so a comment
 * Hut;2,25        a row
 * </pre>
 *
 * <p>Commas would split these rows too, but not their header, so the semicolon wins. After that,
 * {@code DelimitedCursor} walks over the rows, and {@code Splitter} finds their fields in place.
 * {@code BlockSplitter} does the same, faster, for runs of regular rows.
 */
package io.skyline.io.internal.delimited;
