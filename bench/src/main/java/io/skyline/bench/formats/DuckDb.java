package io.skyline.bench.formats;

import io.skyline.SkylineException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** A DuckDB database in memory, which loads no extension. */
final class DuckDb implements AutoCloseable {
  private final Connection connection;

  DuckDb(int threads) throws SQLException {
    connection = DriverManager.getConnection("jdbc:duckdb:");
    execute("SET autoinstall_known_extensions = false; SET threads = " + threads);
  }

  static String quoted(Path file) {
    return "'" + file.toString().replace("'", "''") + "'";
  }

  void execute(String sql) {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new SkylineException("DuckDB failed: " + e.getMessage(), e);
    }
  }

  /** Runs a query, and takes every row of its result. */
  void readAll(String sql) {
    try (Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      while (rows.next()) {
        rows.getObject(1);
      }
    } catch (SQLException e) {
      throw new SkylineException("DuckDB failed: " + e.getMessage(), e);
    }
  }

  /** Sums a CSV file, whose dialect and types it detects. Storing nothing is its fastest way. */
  double sumCsv(Path file) {
    try (Statement statement = connection.createStatement();
        ResultSet sums =
            statement.executeQuery("SELECT sum(COLUMNS(*)) FROM read_csv(" + quoted(file) + ")")) {
      sums.next();
      double sum = 0;
      for (int column = 1; column <= sums.getMetaData().getColumnCount(); column++) {
        sum += sums.getDouble(column);
      }
      return sum;
    } catch (SQLException e) {
      throw new SkylineException("DuckDB cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
