package io.skyline.internal.column;

import io.skyline.Column;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Columns of keys, each extracted once from every element of a list. */
public final class KeyColumns {
  private KeyColumns() {}

  public static <T> Column doubles(String name, List<T> items, ToDoubleFunction<? super T> key) {
    return new ArrayColumns.Doubles(name).over(items.stream().mapToDouble(key).toArray(), 0, 1);
  }

  public static <T> Column longs(String name, List<T> items, ToLongFunction<? super T> key) {
    return new ArrayColumns.Longs(name).over(items.stream().mapToLong(key).toArray(), 0, 1);
  }

  /** Returns each key's place in the order. Keys that compare equal share one. */
  public static <T, K> Column places(
      String name,
      List<T> items,
      Function<? super T, ? extends @Nullable K> key,
      Comparator<? super K> order) {
    record Keyed<V>(int row, V value) {}
    List<Keyed<K>> present = new ArrayList<>(items.size());
    boolean[] missing = new boolean[items.size()];
    for (int row = 0; row < missing.length; row++) {
      K value = key.apply(items.get(row));
      if (value == null || (isReal(value) && Double.isNaN(((Number) value).doubleValue()))) {
        missing[row] = true;
      } else {
        present.add(new Keyed<>(row, value));
      }
    }
    present.sort((left, right) -> order.compare(left.value(), right.value()));
    long[] places = new long[missing.length];
    for (int i = 1; i < present.size(); i++) {
      Keyed<K> previous = present.get(i - 1);
      boolean tied = order.compare(previous.value(), present.get(i).value()) == 0;
      places[present.get(i).row()] = places[previous.row()] + (tied ? 0 : 1);
    }
    return new ArrayColumns.OptionalLongs(name, places, missing);
  }

  /** Compares in the natural order, except that boxed zeros are equal, as unboxed ones are. */
  public static <K extends Comparable<? super K>> int compareNaturally(K left, K right) {
    return isZero(left) && isZero(right) ? 0 : left.compareTo(right);
  }

  /** Returns a number for each key, the same for equal keys. */
  public static <T> Column groups(
      String name, List<T> items, Function<? super T, ? extends @Nullable Object> key) {
    Map<@Nullable Object, Integer> numbers = new HashMap<>();
    return longs(
        name, items, item -> numbers.computeIfAbsent(key.apply(item), unused -> numbers.size()));
  }

  private static boolean isReal(Object value) {
    return value instanceof Double || value instanceof Float;
  }

  private static boolean isZero(Object value) {
    return isReal(value) && ((Number) value).doubleValue() == 0;
  }
}
