package io.skyline.plot.internal.axis;

import io.skyline.ColumnType;
import io.skyline.Criterion;
import io.skyline.plot.internal.text.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/**
 * Places rows from 0 to {@link #LENGTH}, by ascending value. Infinities get slots of their own past
 * the finite values, and missing values the outermost slot of the worse end.
 */
public final class Axis {
  public static final int LENGTH = 10_000;

  private static final int MARGIN = 250;
  private static final int SLOT = 750;
  private static final int NAME_LENGTH = 48;

  private final String name;
  private final String preference;
  private final boolean maximized;
  private final LongToDoubleFunction values;
  private final AxisScale scale;
  private final List<Tick> ticks = new ArrayList<>();
  private int start = MARGIN;
  private int end = LENGTH - MARGIN;
  private final int missing;
  private final int negativeInfinity;
  private final int positiveInfinity;

  private Axis(
      Criterion criterion,
      String preference,
      ColumnType type,
      LongToDoubleFunction values,
      long[] rows) {
    // A file without a header names its columns by position, which alone would read as a value.
    String prefix = criterion.column().matches("[0-9]{1,3}") ? "column " : "";
    this.name = Labels.clip(prefix + criterion.column(), NAME_LENGTH);
    this.preference = preference;
    this.maximized = criterion.maximized();
    this.values = values;
    double[] seen = Arrays.stream(rows).mapToDouble(values).sorted().distinct().toArray();
    missing = slot(seen, Double.NaN, maximized, "missing");
    negativeInfinity = slot(seen, Double.NEGATIVE_INFINITY, true, "−∞");
    positiveInfinity = slot(seen, Double.POSITIVE_INFINITY, false, "∞");
    scale =
        criterion.categories().isEmpty()
            ? AxisScales.ofValues(type, Arrays.stream(seen).filter(Double::isFinite).toArray())
            : AxisScales.ofCategories(criterion.categories());
    scale.labels().forEach((value, label) -> ticks.add(new Tick(place(value), label)));
  }

  /** Returns the axis of a criterion that has room for these rows. */
  public static Axis of(Measure measure, long[] rows) {
    return new Axis(
        measure.criterion(), preferenceOf(measure), measure.type(), measure::value, rows);
  }

  /** Returns an axis of row ids, which spreads out the rows of a query with one criterion. */
  public static Axis ofRowIds(long[] rows) {
    Criterion ids = new Criterion("row", false, List.of());
    return new Axis(ids, "", ColumnType.LONG, row -> (double) row, rows);
  }

  public String name() {
    return name;
  }

  /** Returns which way is better, in words; empty for the axis of row ids. */
  public String preference() {
    return preference;
  }

  /** Returns the name of the scale; empty if it is linear. */
  public String scaleName() {
    return scale.name();
  }

  public boolean isMaximized() {
    return maximized;
  }

  /** Returns the ticks, the slots' first: where labels would overlap, the earlier one stays. */
  public List<Tick> ticks() {
    return List.copyOf(ticks);
  }

  public int position(long row) {
    return place(values.applyAsDouble(row));
  }

  /** Turns a position into its distance from the worse end, and back. */
  public int merit(int position) {
    return maximized ? position : LENGTH - position;
  }

  private int place(double value) {
    if (Double.isNaN(value)) {
      return missing;
    }
    if (Double.isInfinite(value)) {
      return value < 0 ? negativeInfinity : positiveInfinity;
    }
    double fraction = Math.max(0, Math.min(1, scale.fraction().applyAsDouble(value)));
    return start + (int) Math.round(fraction * (end - start));
  }

  /** Reserves a slot at one end of the axis if a missing or infinite value was seen. */
  private int slot(double[] seen, double value, boolean atStart, String label) {
    int position = atStart ? start : end;
    if (Arrays.binarySearch(seen, value) >= 0) {
      ticks.add(new Tick(position, label));
      start += atStart ? SLOT : 0;
      end -= atStart ? 0 : SLOT;
    }
    return position;
  }

  private static String preferenceOf(Measure measure) {
    boolean maximized = measure.criterion().maximized();
    List<String> categories = measure.criterion().categories();
    if (!categories.isEmpty()) {
      return Labels.clip(categories.get(0), 12) + " is best";
    }
    if (measure.type() == ColumnType.BOOLEAN) {
      return maximized + " is better";
    }
    if (TimeTicks.isTime(measure.type())) {
      return maximized ? "later is better" : "earlier is better";
    }
    return maximized ? "higher is better" : "lower is better";
  }
}
