/**
 * What the formats with typed columns share, such as numbers that are not 64-bit doubles, and the
 * views that rename or mask the loaded columns of any format.
 */
package io.skyline.io.internal.typed;
