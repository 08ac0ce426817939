/** Heap memory, and the accounting of an engine's working memory. */
package io.skyline.internal.memory;
