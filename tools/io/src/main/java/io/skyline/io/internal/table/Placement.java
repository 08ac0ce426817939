package io.skyline.io.internal.table;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one file's cells go into the batches of a table of many files.
 *
 * @param placeBase is added to the file's own places
 * @param slots for each column that the file reads, its index among the table's requests
 * @param constants what every row of the file has in the other columns, by that index
 * @param constantPlace the place that a message about one of those cells names
 * @param onlyCounts whether the rows are known to fail a filter
 * @param hasDecimalPoints whether the file's format leaves no doubt what 1.250 is
 */
public record Placement(
    long placeBase,
    List<Integer> slots,
    Map<Integer, @Nullable String> constants,
    long constantPlace,
    boolean onlyCounts,
    boolean hasDecimalPoints) {}
