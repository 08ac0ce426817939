/**
 * Excel's {@code .xlsx}. One sheet becomes comma-separated text, so that titles, headers and values
 * follow the rules of delimited files.
 *
 * <pre>
 *      A        B      C                     the text
 * 1    Offers
 * 2
 * 3             Hotel  Opened                "Hotel","Opened"
 * 4             Inn    43892 as dd/mm/yy     "Inn",2020-03-02
 * </pre>
 *
 * <p>The library fastexcel-reader reads the cells. It trusts its input, and does not tell of merged
 * cells. So {@code Parts} and {@code Survey} first read all that it will read: they test checksums
 * and limits, and find where the table is. {@code SheetText} then writes the text as it is asked
 * for.
 */
package io.skyline.io.internal.workbook;
