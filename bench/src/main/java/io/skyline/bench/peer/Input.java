package io.skyline.bench.peer;

import java.nio.file.Path;

/** A header-less CSV file that every program is given, with its shape. */
public record Input(Path file, int rows, int dims) {}
