package dev.tailwise.rows;

import static dev.tailwise.rows.RowsTest.refuses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Scan;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads from H2, a real database, in memory. */
class ResultSetTest {
  private Connection database;

  @BeforeEach
  void fill() throws SQLException {
    database = DriverManager.getConnection("jdbc:h2:mem:");
    database
        .createStatement()
        .execute(
            """
            create table t (site varchar, exact decimal(30, 10), big bigint, wide double, narrow real,
                            ok boolean, seen timestamp, born date, note clob);
            insert into t values
              ('a', 1000000000000.0000000001, 9007199254740993, 4.17, 4.17, true, '2026-03-01 14:30:00', '2026-03-01', 'x'),
              ('b', null, null, 'NaN', null, null, null, null, null),
              (null, 2, 1, 0.1, 0.1, false, '2026-03-01 14:30:00', '2026-03-02', 'x')
            """);
  }

  @AfterEach
  void close() throws SQLException {
    database.close();
  }

  @ParameterizedTest
  @CsvSource({
    "exact, 1000000000002.0000000001",
    "big, 9007199254740994",
    "wide, 4.27",
    "narrow, 4.27"
  })
  void numbersStayExactAndNullIsMissing(String column, BigDecimal sum) throws SQLException {
    Summary summary = query("*").sample(column).summary();
    assertThat(summary.sum()).isEqualByComparingTo(sum);
    assertThat(summary.count()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "site, a b",
    "ok, true false",
    "seen, 2026-03-01T14:30",
    "born, 2026-03-01 2026-03-02",
    "note, x"
  })
  void otherTypesAreLabels(String column, String labels) throws SQLException {
    assertThat(query("*").counts(column).labels()).containsExactly(labels.split(" "));
  }

  @Test
  void columnsGoByTheirLabelsAndAreNumericByTheirTypes() throws SQLException {
    Rows rows = query("site as \"Plant\", wide * 2 as twice, ok");
    assertThat(rows.columns()).containsExactly("Plant", "TWICE", "OK");
    try (Scan scan = Scan.of(rows)) {
      assertThat(scan.header().columns()).map(Column::numeric).containsExactly(false, true, false);
    }
    assertThat(rows.groups("twice", "plant").summaries().get("a").mean()).isEqualTo(8.34);
  }

  @Test
  void aResultSetIsReadOnceAndAMistypedNameDoesNotUseItUp() throws SQLException {
    Rows rows = query("*");
    refuses(() -> rows.sample("wyde"), "Did you mean \"WIDE\"?");
    assertThat(rows.sample("wide").count()).isEqualTo(2);
    assertThatIllegalStateException()
        .isThrownBy(() -> rows.withWarningsTo(warning -> {}).sample("wide"))
        .withMessageContaining("only once");
  }

  @Test
  void faultsAreNamed() throws SQLException {
    refuses(() -> query("*").sample("site"), "the result set, row 1, column \"SITE\"");
    refuses(() -> query("big, big").sample("big"), "by its number: 1 or 2");
    Rows none = Rows.of(database.createStatement().executeQuery("select * from t where false"));
    refuses(() -> none.sample("big"), "the result set has no rows");
    Rows closed = query("*");
    database.close();
    assertThatIllegalStateException()
        .isThrownBy(() -> closed.sample("big"))
        .withCauseInstanceOf(SQLException.class);
  }

  private Rows query(String columns) throws SQLException {
    return Rows.of(database.createStatement().executeQuery("select " + columns + " from t"));
  }
}
