/** The small grammars inside option values. */
package io.skyline.options.internal;
