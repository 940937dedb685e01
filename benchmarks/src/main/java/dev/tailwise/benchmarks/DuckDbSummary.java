package dev.tailwise.benchmarks;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** The peer of the file benchmark: each group's size, mean and variance, by DuckDB. */
public final class DuckDbSummary {
  private DuckDbSummary() {}

  /** Takes the file's name. */
  public static void main(String[] args) throws SQLException {
    String query =
        "select line, count(*), avg(weight), var_samp(weight) from read_csv('"
            + args[0].replace("'", "''")
            + "') group by line";
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement();
        ResultSet groups = statement.executeQuery(query)) {
      while (groups.next()) {
        System.out.println(
            groups.getString(1)
                + " "
                + groups.getLong(2)
                + " "
                + groups.getDouble(3)
                + " "
                + groups.getDouble(4));
      }
    }
  }
}
