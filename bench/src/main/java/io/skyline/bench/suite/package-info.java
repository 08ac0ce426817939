/** The paper's experiments, awkward data and rankings. */
package io.skyline.bench.suite;
