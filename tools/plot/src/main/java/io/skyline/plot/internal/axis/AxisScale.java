package io.skyline.plot.internal.axis;

import java.util.NavigableMap;
import java.util.function.DoubleUnaryOperator;

/**
 * How the finite values of a criterion spread over an axis.
 *
 * @param name what the axis must say about the scale, or empty if it is linear
 * @param fraction maps a value to its place from 0 to 1, and never descends
 * @param labels the values that get a tick
 */
record AxisScale(String name, DoubleUnaryOperator fraction, NavigableMap<Double, String> labels) {}
