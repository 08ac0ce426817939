package io.skyline.plot.internal.axis;

/** A labelled place on an axis, from 0 to {@link Axis#LENGTH}. */
public record Tick(int position, String label) {}
