package io.skyline.cli;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** DuckDB, as another program that writes and reads Parquet. */
final class Duck {
  private Duck() {}

  static Path writeParquet(Path file, String select) throws SQLException {
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = duck.createStatement()) {
      statement.execute("COPY (%s) TO %s (FORMAT parquet)".formatted(select, quote(file)));
    }
    return file;
  }

  /** Returns each row as DuckDB prints it, such as {@code {'x': 1, 'y': NULL}}. */
  static List<String> readParquet(Path file) throws SQLException {
    List<String> lines = new ArrayList<>();
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = duck.createStatement();
        ResultSet rows =
            statement.executeQuery("SELECT t::VARCHAR FROM read_parquet(" + quote(file) + ") t")) {
      while (rows.next()) {
        lines.add(rows.getString(1));
      }
    }
    return lines;
  }

  private static String quote(Path file) {
    return "'" + file.toString().replace("'", "''") + "'";
  }
}
