package io.skyline.io.internal.unit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the suffix of a number can mean. The base units are seconds, bytes, kilograms, metres and
 * hertz.
 */
public final class Units {
  /** Stands for the suffix of a number that has none. */
  public static final String NONE = "";

  /** Stands for the suffix of a duration such as {@code 1:05:03}, which is read as seconds. */
  public static final String DURATION = "(duration)";

  /** Starts the kind of a suffix that is not in the table, and so converts only to itself. */
  private static final String OTHER = "of ";

  private static final String PREFIXES = "kmgtp";
  private static final List<String> PREFIX_NAMES = List.of("kilo", "mega", "giga", "tera", "peta");

  /** Letters, which mean different things in each case, and then words, in lower case. */
  private static final Map<String, List<Unit>> EXACT = new HashMap<>();

  private static final Map<String, List<Unit>> WORDS = new HashMap<>();

  static {
    // A letter's first meaning is the likeliest.
    define(
        Unit.COUNT,
        "1 x X \u00d7|1e3 k K thousand|1e6 M m mn mio million|1e9 B b G bn billion|1e12 T t tn trillion");
    define(
        Unit.TIME,
        "1e-12 ps|1e-9 ns nsec nanosecond|1e-6 us \u00b5s \u03bcs usec microsecond|1e-3 ms msec millisecond|1 s S sec second "
            + DURATION
            + "|60 m min minute|3600 h H hr hour|86400 d D day|604800 w wk week|2629800 mo month|31557600 y yr year");
    define(
        "mass",
        "1e-9 ug \u00b5g \u03bcg mcg|1e-6 mg milligram|1e-3 g gm gr gram|1 kg kilo kilogram|1e3 t T tonne|0.45359237 lb lbs pound|0.028349523125 oz ounce");
    define(
        "length",
        "1e-9 nm|1e-6 um \u00b5m \u03bcm micron|1e-3 mm|1e-2 cm|1 m meter metre|1e3 km kms kilometer kilometre|0.0254 in inch inches \"|0.3048 ft foot feet '|0.9144 yd yard|1609.344 mi mile");
    define("frequency", "1 hz|1e3 khz|1e6 mhz|1e9 ghz|1e12 thz");
    define("watts", "1 W watt|1e3 kw");
    define("watt-hours", "1 wh|1e3 kwh");
    define("ampere-hours", "1e-3 mah|1 ah");

    define(Unit.BYTES, "1 B byte|0.125 bit");
    for (int power = 1; power <= PREFIXES.length(); power++) {
      defineSizes(PREFIXES.substring(power - 1, power), PREFIX_NAMES.get(power - 1), power);
    }
    EXACT.put("mW", List.of(Unit.of("watts", new BigDecimal("1e-3"))));
    EXACT.put("MW", List.of(Unit.of("watts", new BigDecimal("1e6"))));
    WORDS.put("mph", readingsOf("mi/h"));
    WORDS.put("kph", readingsOf("km/h"));
    WORDS.put("kmph", readingsOf("km/h"));
    WORDS.put("bps", readingsOf("bit/s"));
  }

  private Units() {}

  /** Returns the meanings of a suffix, the likeliest first. There is at least one. */
  public static List<Unit> readingsOf(String suffix) {
    if (suffix.isEmpty()) {
      return List.of(Unit.of(Unit.COUNT, BigDecimal.ONE));
    }
    List<Unit> listed = listed(suffix);
    if (listed != null) {
      return listed;
    }
    // As in "500K+".
    if (suffix.endsWith("+")) {
      return readingsOf(suffix.substring(0, suffix.length() - 1));
    }
    int slash = suffix.lastIndexOf('/');
    if (slash >= 0) {
      return rates(suffix.substring(0, slash).strip(), suffix.substring(slash + 1).strip());
    }
    // As in "1.2M tokens".
    int space = suffix.indexOf(' ');
    Unit magnitude = space < 0 ? null : in(Unit.COUNT, suffix.substring(0, space));
    if (magnitude != null) {
      return readingsOf(suffix.substring(space).strip()).stream()
          .map(unit -> unit.times(magnitude.size()))
          .toList();
    }
    // mW and MW differ in nothing else.
    String name = suffix.matches("m\\p{Lu}.*") ? suffix : singular(suffix);
    return List.of(Unit.of(OTHER + name, BigDecimal.ONE));
  }

  /** Returns the meaning of a suffix as a unit of one kind, if it has one. */
  public static @Nullable Unit in(String kind, String suffix) {
    for (Unit unit : readingsOf(suffix)) {
      if (unit.kind().equals(kind)) {
        return unit;
      }
    }
    return null;
  }

  /** Returns the kinds that all the suffixes can be, in the first one's order. */
  public static List<String> kindsOf(Collection<String> suffixes) {
    List<String> common = null;
    for (String suffix : suffixes) {
      List<String> own = new ArrayList<>(readingsOf(suffix).stream().map(Unit::kind).toList());
      if (common == null) {
        common = own;
      } else {
        common.retainAll(own);
      }
    }
    return Objects.requireNonNull(common);
  }

  public static boolean isKnown(String suffix) {
    return !readingsOf(suffix).get(0).kind().startsWith(OTHER);
  }

  /** Names the base unit of a kind, as in "bytes/seconds". */
  public static String baseOf(String kind) {
    return kind.replace(OTHER, "")
        .replaceAll("\\btime\\b", "seconds")
        .replace("mass", "kilograms")
        .replace("length", "metres")
        .replace("frequency", "hertz");
  }

  private static @Nullable List<Unit> listed(String suffix) {
    String word = suffix.toLowerCase(Locale.ROOT);
    word = word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
    return EXACT.getOrDefault(suffix, WORDS.getOrDefault(word, WORDS.get(singular(word))));
  }

  private static String singular(String suffix) {
    String word = suffix.toLowerCase(Locale.ROOT);
    return word.length() > 2 && word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
  }

  private static List<Unit> rates(String above, String below) {
    List<Unit> rates = new ArrayList<>();
    for (Unit top : readingsOf(above)) {
      for (Unit bottom : readingsOf(below)) {
        rates.add(top.over(bottom));
      }
    }
    return rates;
  }

  private static void defineSizes(String prefix, String name, int power) {
    String capital = prefix.toUpperCase(Locale.ROOT);
    String thousands = BigDecimal.valueOf(1000).pow(power) + " ";
    String bits = BigDecimal.valueOf(1000).pow(power).divide(BigDecimal.valueOf(Byte.SIZE)) + " ";
    define(Unit.BYTES, thousands + String.join(" ", capital, prefix + "b", name + "byte"));
    define(Unit.BYTES, BigDecimal.valueOf(1024).pow(power) + " " + prefix + "ib " + prefix + "i");
    define(Unit.BYTES, bits + prefix + "bit " + name + "bit");
    // People write Mb for bits and for bytes, so it converts only to its like.
    Unit unsure = Unit.of("bits or bytes", BigDecimal.valueOf(1000).pow(power));
    EXACT.put(capital + "b", List.of(unsure));
    WORDS.put(prefix + "bps", readingsOf(prefix + "bit/s"));
    EXACT.put(capital + "Bps", readingsOf(prefix + "b/s"));
  }

  /** Takes sizes, each with its names, as in "60 m min|3600 h". */
  private static void define(String kind, String sizes) {
    for (String entry : sizes.split("\\|", -1)) {
      String[] words = entry.split(" ", -1);
      for (String name : List.of(words).subList(1, words.length)) {
        (name.length() == 1 ? EXACT : WORDS)
            .computeIfAbsent(name, any -> new ArrayList<>())
            .add(Unit.of(kind, new BigDecimal(words[0])));
      }
    }
  }
}
