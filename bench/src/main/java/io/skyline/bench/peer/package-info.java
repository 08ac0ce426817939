/** Other skyline programs and libraries, and how to time them. */
package io.skyline.bench.peer;
