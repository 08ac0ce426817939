/** A billion index entries on a small heap: datasets, stored indexes and the memory budget. */
package io.skyline.bench.scale;
