/**
 * CSV and its relatives: splitting rows into fields, and detecting the delimiter and the header.
 */
package io.skyline.io.internal.delimited;
