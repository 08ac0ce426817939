package io.skyline.io.internal.delimited;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the table is in a delimited file, and what its columns are.
 *
 * @param delimiter what separates the fields
 * @param quoting how a field holds the delimiter
 * @param names the names of the columns
 * @param header the header as typed, or null if there is none
 * @param headerLines how many lines the names came from
 * @param firstRow the offset past the header and whatever precedes the table
 * @param startsWithValues whether the first column holds values and not words
 * @param rows the first rows
 * @param notices what the user should know of these decisions
 */
record DelimitedLayout(
    char delimiter,
    Quoting quoting,
    List<String> names,
    @Nullable String header,
    int headerLines,
    long firstRow,
    boolean startsWithValues,
    List<Line> rows,
    List<String> notices) {}
