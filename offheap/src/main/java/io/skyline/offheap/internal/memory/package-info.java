/**
 * Native and mapped working memory: the only code that touches a raw address. The command line uses
 * {@code PageTrimmer}, and nothing else here.
 */
package io.skyline.offheap.internal.memory;
