/** The rows that are left to search, with their keys in working memory. */
package io.skyline.internal.candidate;
