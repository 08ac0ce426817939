/** Outputs that appear whole or not at all, and temporary files that leave nothing behind. */
package io.skyline.offheap.internal.file;
