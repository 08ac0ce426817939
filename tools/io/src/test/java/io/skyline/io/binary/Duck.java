package io.skyline.io.binary;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** One in-memory DuckDB for all tests, which may neither fetch nor load an extension. */
public final class Duck {
  private static Connection connection;

  private Duck() {}

  public static Path write(Path file, String select, String options) throws SQLException {
    try (Statement statement = connection().createStatement()) {
      statement.execute(
          "COPY (%s) TO %s (FORMAT parquet%s)".formatted(select, quoted(file), options));
    }
    return file;
  }

  static List<List<String>> query(String select) throws SQLException {
    List<List<String>> rows = new ArrayList<>();
    try (Statement statement = connection().createStatement();
        ResultSet result = statement.executeQuery(select)) {
      int columns = result.getMetaData().getColumnCount();
      while (result.next()) {
        List<String> row = new ArrayList<>();
        for (int column = 1; column <= columns; column++) {
          row.add(result.getString(column));
        }
        rows.add(row);
      }
    }
    return rows;
  }

  /** Returns the cells of a file as DuckDB prints them. */
  static List<List<String>> rows(Path file) throws SQLException {
    return query("SELECT COLUMNS(*)::VARCHAR FROM " + quoted(file));
  }

  /** Returns each column's name and type. */
  static List<List<String>> types(Path file) throws SQLException {
    return query("SELECT column_name, column_type FROM (DESCRIBE FROM " + quoted(file) + ")");
  }

  public static String quoted(Path file) {
    return "'" + file.toString().replace("'", "''") + "'";
  }

  private static Connection connection() throws SQLException {
    if (connection == null) {
      Properties settings = new Properties();
      settings.setProperty("autoinstall_known_extensions", "false");
      settings.setProperty("autoload_known_extensions", "false");
      settings.setProperty("threads", "1");
      connection = DriverManager.getConnection("jdbc:duckdb:", settings);
    }
    return connection;
  }
}
