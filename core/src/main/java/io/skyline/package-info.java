/**
 * Finds the rows of a table that no other row beats on every criterion.
 *
 * <p>Describe the data as a {@link io.skyline.Table} and the criteria as a {@link
 * io.skyline.Query}. {@link io.skyline.Skyline} answers one query; an {@link io.skyline.Engine}
 * answers many without allocating. Packages named {@code internal} are not API.
 */
@NullMarked
package io.skyline;

import org.jspecify.annotations.NullMarked;
