/** Units, magnitudes and durations. Nothing here loads unless a column of values has a suffix. */
@NullMarked
package io.skyline.io.internal.unit;

import org.jspecify.annotations.NullMarked;
