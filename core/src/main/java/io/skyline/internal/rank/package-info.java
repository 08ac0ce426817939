/** Beyond one skyline: layers, the top K by crowding distance, and explanations. */
package io.skyline.internal.rank;
