/** JSON Lines: one object a line, whose keys are the columns. */
package io.skyline.io.internal.json;
