/**
 * Markdown tables. {@code TableFinder} reads the whole text once, to find where each table starts
 * and ends. {@code MarkdownCursor} then walks over the rows of one.
 *
 * <pre>
 * ## Results         a heading, which names the table
 * | model | ms |     the header, since a rule follows
 * |:------|---:|     the rule
 * | **a** |  5 |     a row; PipeLine splits it, and Markup leaves the cells a and 5
 * Lower is better.   has no pipe, so the table has ended
 * </pre>
 */
package io.skyline.io.internal.markdown;
