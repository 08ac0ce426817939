/** Tables over the caller's data. */
package io.skyline.internal.table;
