/** Growable columns in working memory, where the readers keep what they parse. */
package io.skyline.io.internal.store;
