package io.skyline.plot.internal.axis;

import io.skyline.ColumnType;
import io.skyline.Criterion;
import io.skyline.plot.internal.text.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongToDoubleFunction;

/**
 * Places rows from 0 to {@link #LENGTH}, by ascending value. Infinities get slots of their own past
 * the finite values, and missing values the outermost slot of the worse end. A logarithmic axis
 * also has slots for zero and for negative values.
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
  private final boolean logarithmic;

  /** The positions of the values that are not on the scale. */
  private final Map<Double, Integer> slots = new HashMap<>();

  private Axis(
      Criterion criterion,
      String preference,
      ColumnType type,
      boolean logarithmic,
      LongToDoubleFunction values,
      long[] rows) {
    // A file without a header names its columns by position, which alone would read as a value.
    String prefix = criterion.column().matches("[0-9]{1,3}") ? "column " : "";
    this.name = Labels.clip(prefix + criterion.column(), NAME_LENGTH);
    this.preference = preference;
    this.maximized = criterion.maximized();
    this.values = values;
    this.logarithmic = logarithmic;
    double[] seen = Arrays.stream(rows).mapToDouble(values).sorted().distinct().toArray();
    addSlot(seen, Double.NaN, maximized, "missing");
    addSlot(seen, Double.NEGATIVE_INFINITY, true, "−∞");
    addSlot(seen, Double.POSITIVE_INFINITY, false, "∞");
    if (logarithmic) {
      addSlot(seen, Measure.NEGATIVE, true, "< 0");
      addSlot(seen, 0, true, "0");
    }
    double[] rest = Arrays.stream(seen).filter(value -> !slots.containsKey(value)).toArray();
    if (criterion.categories().isEmpty()) {
      scale = logarithmic ? AxisScales.logarithmic(type, rest) : AxisScales.ofValues(type, rest);
    } else {
      scale = AxisScales.ofCategories(criterion.categories());
    }
    scale.labels().forEach((value, label) -> ticks.add(new Tick(place(value), label)));
  }

  /** Returns the axis of a criterion that has room for these rows. */
  public static Axis of(Measure measure, long[] rows) {
    return new Axis(
        measure.criterion(),
        preferenceOf(measure),
        measure.type(),
        measure.isLogarithmic(),
        measure::value,
        rows);
  }

  /** Returns an axis of row ids, which spreads out the rows of a query with one criterion. */
  public static Axis ofRowIds(long[] rows) {
    Criterion ids = new Criterion("row", false, List.of());
    return new Axis(ids, "", ColumnType.LONG, false, row -> (double) row, rows);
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

  /** Returns whether it is logarithmic, and some of its rows are zero or negative. */
  public boolean hasValuesWithoutLogarithm() {
    return logarithmic && (slots.containsKey(0.0) || slots.containsKey(Measure.NEGATIVE));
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
    Integer slot = slots.get(value);
    if (slot != null) {
      return slot;
    }
    double fraction = Math.max(0, Math.min(1, scale.fraction().applyAsDouble(value)));
    return start + (int) Math.round(fraction * (end - start));
  }

  /** Reserves a slot at one end of the axis if this value was seen. */
  private void addSlot(double[] seen, double value, boolean atStart, String label) {
    if (Arrays.binarySearch(seen, value) >= 0) {
      int position = atStart ? start : end;
      slots.put(value, position);
      ticks.add(new Tick(position, label));
      start += atStart ? SLOT : 0;
      end -= atStart ? 0 : SLOT;
    }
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
