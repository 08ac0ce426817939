/** Runs a whole query: binds it, picks the source of rows, and goes through its groups. */
package io.skyline.internal.run;
