/** The path from rows to their skyline: prefilter, load, collapse duplicates, search. */
package io.skyline.internal.pipeline;
