/** Splits rows into groups that are searched independently. */
package io.skyline.internal.group;
