package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.testing.Prerequisites;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

/** Holds the command to DuckDB, which reads the file itself and applies the definition in SQL. */
class RealFilesTest {
  private static final String CUTS = "--order 'cut=Ideal,Premium,Very Good,Good,Fair'";
  private static final String CUT_RANK =
      "list_position(['Ideal', 'Premium', 'Very Good', 'Good', 'Fair'], cut)";

  @Test
  void hotels() throws SQLException {
    var oracle = new Oracle(Run.HOTELS, "NULL", "true", "price", "distance", "-rating");
    oracle.check("--min price,distance --max rating", 8);
  }

  @Test
  void basketball() throws SQLException {
    String[] costs = new String[8];
    Arrays.setAll(costs, column -> "column" + column);
    new Oracle(data("nba.csv"), "NULL", "true", costs).check("--min 1-8", 1796);
  }

  @Test
  void diamonds() throws SQLException {
    Path file = data("diamonds.csv");
    new Oracle(file, "NULL", "true", "price", "-carat").check("--min price --max carat", 49);
    new Oracle(file, "color", "price <= 5000", "price", "-carat", CUT_RANK)
        .check("--min price --max carat --by color --where price<=5000 " + CUTS, 519);
    String count = "--min price --max carat --print count";
    assertThat(Run.of("query", file, count, "--distinct").numbers()).containsExactly(47L);
    assertThat(Run.of("query", file, count, CUTS).numbers()).containsExactly(121L);
  }

  @Test
  void penguins() throws SQLException {
    Path file = data("penguins_raw.csv");
    String mass = "\"Body Mass (g)\"";
    String nitrogen = "\"Delta 15 N (o/oo)\"";
    new Oracle(file, "Sex", "true", mass, "-\"Flipper Length (mm)\"")
        .check("--min 'Body Mass (g)' --max 'Flipper Length (mm)' --by Sex", 29);
    new Oracle(file, "NULL", nitrogen + " + " + mass + " IS NOT NULL", nitrogen, "-" + mass)
        .check("--min 'Delta 15 N (o/oo)' --max 'Body Mass (g)' --missing skip", 3);
  }

  @Test
  void graduates() throws SQLException {
    new Oracle(
            data("recent-grads.csv"), "NULL", "true", "Unemployment_rate", "-Median", "-Employed")
        .check("--min Unemployment_rate --max Median,Employed", 21);
  }

  private static Path data(String name) {
    return Prerequisites.dataFile(name);
  }

  /** A skyline in SQL. Each cost is an expression where smaller is better. */
  private static final class Oracle {
    private final Path file;
    private final String group;
    private final String filter;
    private final String[] costs;

    Oracle(Path file, String group, String filter, String... costs) {
      this.file = file;
      this.group = group;
      this.filter = filter;
      this.costs = costs;
    }

    void check(String options, int size) throws SQLException {
      assertThat(Run.of("query", file, options, "--print ids").numbers())
          .isEqualTo(undominated())
          .hasSize(size);
    }

    private List<Long> undominated() throws SQLException {
      String path = file.toString().replace("'", "''");
      List<Long> ids = new ArrayList<>();
      try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
          Statement statement = duck.createStatement()) {
        statement.execute(
            "CREATE TABLE input AS FROM read_csv('" + path + "', nullstr = ['', 'NA'])");
        try (ResultSet rows = statement.executeQuery(sql())) {
          while (rows.next()) {
            ids.add(rows.getLong(1));
          }
        }
      }
      return ids;
    }

    /** Dominance is transitive, so dropping what a few strong rows beat spares n² tests safely. */
    private String sql() {
      StringJoiner columns = new StringJoiner(", ");
      StringJoiner ranks = new StringJoiner(" + ");
      StringJoiner noWorse = new StringJoiner(" AND ");
      StringJoiner better = new StringJoiner(" OR ");
      for (int at = 0; at < costs.length; at++) {
        columns.add("coalesce((%s)::DOUBLE, 'inf'::DOUBLE) AS cost%d".formatted(costs[at], at));
        ranks.add("rank() OVER (ORDER BY cost" + at + ")");
        noWorse.add("rival.cost" + at + " <= own.cost" + at);
        better.add("rival.cost" + at + " < own.cost" + at);
      }
      String beats =
          "rival.team IS NOT DISTINCT FROM own.team AND %s AND (%s)".formatted(noWorse, better);
      return """
      WITH costs AS (SELECT rowid AS id, %s AS team, %s FROM input WHERE %s),
        strong AS (FROM costs ORDER BY %s LIMIT 300),
        rest AS MATERIALIZED (FROM costs own WHERE NOT EXISTS (FROM strong rival WHERE %s))
      SELECT id FROM rest own WHERE NOT EXISTS (FROM rest rival WHERE %s) ORDER BY id
      """
          .formatted(group, columns, filter, ranks, beats, beats);
    }
  }
}
