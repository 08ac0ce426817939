/**
 * What the text formats share: the input as UTF-8 bytes with random access, parsing in chunks on
 * all cores, and finding a row again.
 */
package io.skyline.io.internal.text;
