package io.skyline.io.internal.value;

import io.skyline.ColumnType;
import java.util.ArrayList;
import java.util.List;

/** Decides the order of day, month and year, and the type, of a column of dates. */
final class DateRules {
  private static final String GIVE_ORDER = "Give --date-format dmy, mdy or ymd.";

  private DateRules() {}

  static Verdict judge(Evidence evidence, Conventions conventions) {
    if (evidence.has(Clue.NANOS) && evidence.has(Clue.FAR)) {
      return Verdict.fault(
          evidence.first(Clue.FAR),
          "is outside the years 1678 to 2261, which a column with nanoseconds can hold.");
    }
    DateOrder given = conventions.order;
    if (given != null && evidence.has(given.ruledOut)) {
      return Verdict.fault(evidence.first(given.ruledOut), "does not fit --date-format.");
    }
    List<DateOrder> orders = given == null ? possibleOrders(evidence.clues()) : List.of(given);
    if (orders.isEmpty()) {
      return Verdict.clash(
          evidence.first(Clue.NOT_DMY),
          evidence.first(Clue.NOT_MDY),
          "has day and month in another order",
          "Write them alike; --date-format cannot fit both.");
    }
    Style style = new Style(type(evidence), '.', orders.get(0));
    if (orders.size() > 1 && evidence.has(Clue.ORDER_MATTERS)) {
      return Verdict.doubt(
          style,
          evidence.first(Clue.ORDER_MATTERS),
          "could be more than one date, and no other cell shows which. " + GIVE_ORDER);
    }
    if (evidence.has(Clue.ZONED) && evidence.has(Clue.LOCAL)) {
      return Verdict.notice(
          style, evidence.first(Clue.LOCAL), "has no offset, unlike others, and was read as UTC.");
    }
    return Verdict.clear(style);
  }

  static List<DateOrder> possibleOrders(int clues) {
    List<DateOrder> orders = new ArrayList<>();
    for (DateOrder order : DateOrder.values()) {
      if (!Clue.has(clues, order.ruledOut)) {
        orders.add(order);
      }
    }
    return orders;
  }

  private static ColumnType type(Evidence evidence) {
    if (evidence.has(Clue.NANOS)) {
      return ColumnType.INSTANT_NANOS;
    }
    return evidence.has(Clue.ZONED | Clue.LOCAL) ? ColumnType.INSTANT_MICROS : ColumnType.DATE;
  }
}
