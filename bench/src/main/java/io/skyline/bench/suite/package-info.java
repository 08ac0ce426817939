/** Tables of Skyline's own targets: the paper's experiments, awkward data and rankings. */
package io.skyline.bench.suite;
