package io.skyline.io.internal.delimited;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Recognises the cells of a row of units, which instruments write below the names. */
final class UnitLabels {
  private static final Set<String> COMMON =
      Set.of(
          ("unit units ns us \u00b5s \u03bcs ms s sec secs seconds min minutes h hr hours d days yr"
                  + " years nm um \u00b5m mm cm m km in ft mi m2 m3 mg g kg t lb lbs ml l b kb mb gb"
                  + " tb kib mib gib bytes bits hz khz mhz ghz rpm fps mph kph mpg w kw mw wh kwh"
                  + " mwh hp bhp j kj kcal v mv kv a ma mah ohm n kn pa hpa kpa mpa gpa bar psi k c"
                  + " f degc deg rad db dbm ppm mol pct percent count usd eur gbp chf jpy cny inr")
              .split(" ", -1));

  /** Anything in brackets, a ratio, or a short text with a percent, degree or currency sign. */
  private static final Pattern SHAPE =
      Pattern.compile(
          "\\(.{1,20}\\)|\\[.{1,20}]|[^/ ]{1,6}(/[^/ ]{1,6}){1,2}"
              + "|.{0,3}[%\u00b0\u00b2\u00b3\\p{Sc}].{0,3}");

  private UnitLabels() {}

  static boolean isUnit(String cell) {
    return COMMON.contains(cell.toLowerCase(Locale.ROOT)) || SHAPE.matcher(cell).matches();
  }
}
