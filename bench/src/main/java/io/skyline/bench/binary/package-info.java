/** Times the reading and writing of binary formats. */
package io.skyline.bench.binary;
