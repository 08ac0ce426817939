/** This checkout against another, on the same inputs and at the same time. */
package io.skyline.bench.against;
