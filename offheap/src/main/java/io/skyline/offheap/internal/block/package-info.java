/** The frame that dataset and index files share: a header, checksummed blocks and a seal. */
package io.skyline.offheap.internal.block;
