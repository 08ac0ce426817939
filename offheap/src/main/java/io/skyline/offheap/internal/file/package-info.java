/**
 * Safe use of files: outputs that appear whole or not at all, temporary files that leave nothing
 * behind, and mappings that survive truncation. None of it needs the JVM flags. Shared with the
 * file readers and the command line.
 */
package io.skyline.offheap.internal.file;
