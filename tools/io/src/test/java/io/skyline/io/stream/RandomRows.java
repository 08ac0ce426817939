package io.skyline.io.stream;

import io.skyline.Comparison;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import io.skyline.io.internal.json.JsonMembers;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/** A seeded table of texts, heavy in ties, duplicates, skew and late surprises. */
final class RandomRows {
  static final List<String> NAMES = List.of("a", "b", "c", "team", "size", "note");
  static final int CRITERIA = 3;

  private static final String[] NOTES = {
    "plain", "with, comma", "two\nlines", "1,2,3,x,s,y\n", "say \"hi\"", "é", ""
  };
  private static final String[] SURPRISES = {
    "lots",
    "0.5",
    "1,5",
    "NA",
    "-9223372036854775808",
    "9223372036854775807",
    "25/01/2020",
    "01/25/2020",
    "007",
    "inf",
    "-0.0",
    "5%",
    "12 km",
    "7k"
  };

  private enum Kind {
    INTEGER,
    DECIMAL,
    SKEWED,
    DATE,
    AMBIGUOUS_DATE,
    QUANTITY
  }

  final List<String[]> rows = new ArrayList<>();
  private final SplittableRandom random;

  RandomRows(SplittableRandom random) {
    this.random = random;
    Kind[] kinds = {
      pick(Kind.INTEGER, Kind.DECIMAL, Kind.SKEWED, Kind.QUANTITY),
      pick(Kind.INTEGER, Kind.DECIMAL),
      random.nextInt(8) == 0 ? Kind.AMBIGUOUS_DATE : pick(Kind.INTEGER, Kind.DECIMAL, Kind.DATE)
    };
    int levels = pick(3, 40, 100_000);
    int teams = pick(1, 4, 300);
    double gaps = pick(0.0, 0.0, 0.001, 0.2);
    double drift = pick(0.0, 0.0, 0.8, -0.8);
    int count = pick(40, 900, 3000, 6000);
    for (int row = 0; row < count; row++) {
      String[] cells = new String[NAMES.size()];
      for (int column = 0; column < CRITERIA; column++) {
        double share = (random.nextDouble() + 1 + drift * row / count) / 3;
        cells[column] =
            random.nextDouble() < gaps
                ? ""
                : spell(kinds[column], (int) (share * 3 * levels) - levels);
      }
      cells[3] =
          random.nextDouble() < gaps
              ? pick("", "NA")
              : (teams == 4 ? "t" : "") + random.nextInt(teams);
      cells[4] = random.nextDouble() < gaps ? "" : pick("s", "m", "l");
      cells[5] = random.nextInt(4) == 0 ? pick(NOTES) : "n";
      rows.add(row > 0 && random.nextInt(10) == 0 ? rows.get(random.nextInt(row)).clone() : cells);
    }
    // Which of two faults is named depends on where the batches end, so there is at most one.
    if (random.nextBoolean()) {
      rows.get(pick(count - 1, random.nextInt(count)))[random.nextInt(5)] = pick(SURPRISES);
    }
  }

  String csv(int from, int to) {
    StringBuilder text = new StringBuilder(String.join(",", NAMES)).append('\n');
    for (String[] cells : rows.subList(from, to)) {
      StringJoiner line = new StringJoiner(",", "", "\n");
      for (String cell : cells) {
        line.add(
            cell.contains(",") || cell.contains("\n") || cell.contains("\"")
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell);
      }
      text.append(line);
    }
    return text.toString();
  }

  /** An empty cell is a null or an absent key. One late line may bring a key of its own. */
  String jsonLines(int from, int to) {
    StringBuilder text = new StringBuilder();
    int late = random.nextInt(3 * rows.size());
    for (int row = from; row < to; row++) {
      StringJoiner line = new StringJoiner(",", "{", "}\n");
      for (int column = 0; column < NAMES.size(); column++) {
        String cell = rows.get(row)[column];
        if (!cell.isEmpty() || row == from || random.nextBoolean()) {
          line.add(
              JsonMembers.quote(NAMES.get(column))
                  + ":"
                  + (cell.isEmpty()
                      ? "null"
                      : isJsonNumber(cell) ? cell : JsonMembers.quote(cell)));
        }
      }
      text.append(row == late ? line.add("\"late\":1") : line);
    }
    return text.toString();
  }

  Query query() {
    Query query = new Query();
    for (String name : NAMES.subList(0, 1 + random.nextInt(CRITERIA))) {
      query = random.nextBoolean() ? query.min(name) : query.max(name);
    }
    query = random.nextInt(5) == 0 ? query.order("size", "l", "m", "s") : query;
    query = pick(query, query, query, query.by("team"), query.by("team", "size"));
    query =
        pick(
            query,
            query,
            query,
            query.where("b", Comparison.GREATER, "2"),
            query.where("team", Comparison.NOT_EQUAL, "1"),
            query.where("size", Comparison.EQUAL, "m"));
    query = random.nextInt(5) == 0 ? query.distinct() : query;
    query =
        query.missing(
            pick(
                MissingPolicy.WORST,
                MissingPolicy.WORST,
                MissingPolicy.WORST,
                MissingPolicy.SKIP,
                MissingPolicy.ERROR));
    return switch (random.nextInt(10)) {
      case 0 -> query.layers(pick(1, 2, 5));
      case 1 -> query.skyband(pick(1, 2, 9, 200));
      case 2 -> query.top(pick(1, 3, 40));
      case 3 -> query.epsilon("a", pick(0.5, 4.0, 3000.0));
      case 4 -> random.nextBoolean() ? query.allLayers() : query;
      default -> query;
    };
  }

  /** Returns a query with computed columns or conditions, whose types a late cell may change. */
  Query computingQuery() {
    Query query = query();
    String expression =
        pick(
            "a - b",
            "a / b",
            "b * 2",
            "abs(a - 5ms)",
            "coalesce(b, 0)",
            "c - c",
            "if(size = m, b, -b)");
    query = query.let("v", expression).let("odd", "floor(b / 2) * 2 != b");
    query = pick(query, query.min("v"), query.max("v"), query.min("v").by("odd"));
    return pick(
        query,
        query,
        query.where("v", Comparison.GREATER, "-1"),
        query.where("size in (m, l) or b > 2"),
        query.where("team != 1 and a < b"),
        query.where("not (a > 20ms or c is missing)"),
        query.where("c > 03/04/2020 or odd"));
  }

  private static boolean isJsonNumber(String cell) {
    return cell.matches("-?(0|[1-9][0-9]*)(\\.[0-9]+)?(E[0-9]+)?");
  }

  private static String spell(Kind kind, int level) {
    return switch (kind) {
      case INTEGER -> Integer.toString(level);
      case DECIMAL -> BigDecimal.valueOf(level, 2).toPlainString();
      case QUANTITY -> level % 97 == 0 ? BigDecimal.valueOf(level, 3) + " s" : level + "ms";
      case SKEWED -> Double.toString(Math.pow(level, 5));
      case DATE -> LocalDate.ofEpochDay(Math.floorMod(level, 20_000)).toString();
      case AMBIGUOUS_DATE ->
          "%02d/%02d/2020"
              .formatted(1 + Math.floorMod(level, 12), 1 + Math.floorMod(level / 12, 12));
    };
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
