package io.skyline.internal.key;

import io.skyline.Filter;
import io.skyline.Query;

/** Adds a filter whose type of value is known only at run time. */
public final class Filters {
  private Filters() {}

  public static Query add(Query query, Filter filter) {
    if (filter.value() instanceof Long integer) {
      return query.where(filter.column(), filter.comparison(), integer.longValue());
    }
    if (filter.value() instanceof Double real) {
      return query.where(filter.column(), filter.comparison(), real.doubleValue());
    }
    return query.where(filter.column(), filter.comparison(), (String) filter.value());
  }
}
