/** Growable columns in working memory, where file readers keep what they parse. */
package io.skyline.offheap.internal.store;
