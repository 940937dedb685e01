package dev.tailwise.rows;

import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Scan;
import dev.tailwise.rows.scan.Source;
import dev.tailwise.text.CellText;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A JDBC result set as rows. It is streamed, and so can be read once. */
final class QuerySource implements Source {
  private static final Set<Integer> NUMBERS =
      Set.of(
          Types.TINYINT,
          Types.SMALLINT,
          Types.INTEGER,
          Types.BIGINT,
          Types.REAL,
          Types.FLOAT,
          Types.DOUBLE,
          Types.NUMERIC,
          Types.DECIMAL);

  private final ResultSet results;
  private final AtomicBoolean used = new AtomicBoolean();

  /** Kept, since some drivers close a result set at its end. */
  private volatile @Nullable List<Column> columns;

  QuerySource(ResultSet results) {
    this.results = results;
  }

  @Override
  public Scan open() {
    List<Column> known = columns;
    if (known == null) {
      known = describe();
      columns = known;
    }
    return new Pass(known);
  }

  private List<Column> describe() {
    try {
      ResultSetMetaData about = results.getMetaData();
      List<Column> found = new ArrayList<>();
      for (int i = 1; i <= about.getColumnCount(); i++) {
        String name = CellText.canonical(Objects.requireNonNullElse(about.getColumnLabel(i), ""));
        found.add(new Column(i - 1, name, isNumeric(about, i)));
      }
      return found;
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** JDBC has no type for a whole number that is wider than a long. */
  private static boolean isNumeric(ResultSetMetaData about, int column) throws SQLException {
    int type = about.getColumnType(column);
    return NUMBERS.contains(type)
        || (type == Types.OTHER
            && BigInteger.class.getName().equals(about.getColumnClassName(column)));
  }

  private static IllegalStateException failure(SQLException e) {
    return new IllegalStateException("the result set cannot be read: " + e.getMessage(), e);
  }

  private final class Pass extends ObjectScan {
    /** A cell is fetched once in a row, as JDBC asks: its value, and the row that this is from. */
    private final @Nullable Object[] cells;

    private final long[] fetchedIn;

    Pass(List<Column> columns) {
      super("the result set", columns);
      cells = new Object[columns.size()];
      fetchedIn = new long[columns.size()];
    }

    @Override
    boolean advance() {
      if (line() == 1 && used.getAndSet(true)) {
        throw new IllegalStateException(
            "the result set has been read, and can be read only once. Run the query again.");
      }
      try {
        return results.next();
      } catch (SQLException e) {
        throw failure(e);
      }
    }

    @Override
    @Nullable Object cell(int index) {
      if (fetchedIn[index] != line()) {
        try {
          cells[index] = plain(results.getObject(index + 1));
        } catch (SQLException e) {
          throw failure(e);
        }
        fetchedIn[index] = line();
      }
      return cells[index];
    }

    /** Returns what a record would hold in place of one of JDBC's own types. */
    private static @Nullable Object plain(@Nullable Object value) throws SQLException {
      if (value instanceof java.sql.Timestamp moment) {
        return moment.toLocalDateTime();
      } else if (value instanceof java.sql.Time time) {
        return time.toLocalTime();
      } else if (value instanceof java.sql.Clob text) {
        return text.getSubString(1, Math.toIntExact(text.length()));
      }
      return value;
    }
  }
}
