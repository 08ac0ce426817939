/** Pairs of words, their radix sort, and the binary search. */
package io.skyline.internal.sort;
