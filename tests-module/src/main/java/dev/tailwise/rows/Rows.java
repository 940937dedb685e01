package dev.tailwise.rows;

import dev.tailwise.rows.scan.Scannable;
import dev.tailwise.rows.scan.Source;
import dev.tailwise.rows.sink.Keep;
import dev.tailwise.summary.Counts;
import dev.tailwise.summary.CrossCounts;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Pairs;
import dev.tailwise.summary.Sample;
import dev.tailwise.summary.VectorSummary;
import java.sql.ResultSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A source of rows whose columns have names, and the ways to gather from it what a test takes.
 *
 * <pre>{@code
 * record Plant(String diet, double weight) {}
 * OneWayAnova.test(Rows.of(plants).groups("weight", "diet"));
 * }</pre>
 *
 * <p>A column is found by its exact name, or else in any letter case, or else by its number from 1.
 * Labels keep the order in which they first appear. An observation with a missing cell is skipped,
 * which {@link #withWarningsTo} reports.
 *
 * <p>Of Java's values, null, NaN, blank text and an empty {@code Optional} are missing. A {@code
 * long}, {@code BigInteger} or {@code BigDecimal} keeps every digit. A {@code double} or {@code
 * float} counts as the shortest decimal that prints it, so 4.17 here equals 4.17 in a file. Text,
 * enums, booleans and dates are labels, by their {@code toString}; text such as "4.17" may also be
 * asked for as a measurement. A number may be asked for as a label, and 1.0 is then "1".
 *
 * <p>Each method that gathers makes one pass, and holds no row. It throws {@link
 * IllegalArgumentException} if a column is unknown or has two roles, if there is no observation, or
 * at a cell that cannot be used, whose row and column the message names.
 *
 * <p>An instance is immutable, and as safe to share as what it reads. Only Tailwise extends this
 * class: {@code DataFile}, in {@code tailwise-data}, reads files.
 */
@SuppressWarnings("exports") // The way to scan rows is open to Tailwise's modules only.
public class Rows extends Scannable {
  /**
   * For Tailwise's own sources.
   *
   * @param source where the rows come from
   * @param listener takes the warnings
   */
  protected Rows(Source source, Consumer<? super String> listener) {
    super(source, listener);
  }

  private Rows(Source source) {
    this(source, warning -> {});
  }

  /**
   * {@return rows with a column for each component of a record} The record may be private or local.
   * In a named module, its package must then be open to {@code dev.tailwise.inference}.
   *
   * @param records records of one class, which are iterated anew for each call
   */
  public static Rows of(Iterable<? extends Record> records) {
    return new Rows(new RecordSource(Objects.requireNonNull(records)));
  }

  /**
   * {@return the rows of a query, from its cursor on, under the labels of its columns} They are
   * streamed, so they can be gathered once; a second time throws {@link IllegalStateException}. So
   * does a failure of the database, with the {@code SQLException} as its cause.
   *
   * @param results an open result set, which the caller closes
   */
  public static Rows of(ResultSet results) {
    return new Rows(new QuerySource(Objects.requireNonNull(results)));
  }

  /**
   * {@return rows with a column for each key} A key that a map lacks is a missing cell. Unless the
   * maps are in a {@code Collection}, a key must occur in the first 300.
   *
   * @param maps a map for each row; they are iterated anew for each call
   */
  public static Rows ofMaps(Iterable<? extends Map<String, ?>> maps) {
    return new Rows(new MapSource(Objects.requireNonNull(maps)));
  }

  /**
   * {@return these rows with a listener for what the command line would say of their reading} That
   * is the reasons to doubt it, such as labels that differ only in letter case, and the counts of
   * what was left out or skipped. Without a listener they go unsaid.
   *
   * @param listener takes each warning as sentences, on the caller's thread, after the pass
   */
  public Rows withWarningsTo(Consumer<? super String> listener) {
    return new Rows(Source.of(this), listener);
  }

  /** {@return the names of the columns, in order} This does not use up rows that are streamed. */
  public final List<String> columns() {
    return Source.of(this).names();
  }

  /**
   * {@return the values of one column}
   *
   * @param value the column of measurements
   */
  public final Sample sample(String value) {
    return new Gathering(this).columnGroups(List.of(value)).cells().values().iterator().next();
  }

  /**
   * {@return the values of a column, in a group for each combination of labels}
   *
   * @param value the column of measurements
   * @param factor the column that labels the groups
   * @param moreFactors further such columns, for a factorial design
   */
  public final GroupedData groups(String value, String factor, String... moreFactors) {
    return new Gathering(this).groups(value, list(factor, moreFactors), Keep.EVERYTHING);
  }

  /**
   * {@return the same groups as {@link #groups}, in memory that does not grow with the rows} They
   * {@linkplain GroupedData#keepSummariesOnly keep summaries only}, which serve tests of means.
   *
   * @param value the column of measurements
   * @param factor the column that labels the groups
   * @param moreFactors further such columns, for a factorial design
   */
  public final GroupedData groupSummaries(String value, String factor, String... moreFactors) {
    return new Gathering(this).groups(value, list(factor, moreFactors), Keep.NOTHING);
  }

  /**
   * {@return independent groups that each have a column, under the columns' names}
   *
   * @param column the first group's measurements
   * @param moreColumns those of the other groups
   */
  public final GroupedData columnGroups(String column, String... moreColumns) {
    return new Gathering(this).columnGroups(list(column, moreColumns));
  }

  /**
   * {@return a group for each condition, with the subjects in the same order in each} A subject
   * that lacks a condition is dropped, and one with two values for a condition is refused.
   *
   * @param value the column of measurements
   * @param condition the column that labels the conditions
   * @param subject the column that labels the subjects
   */
  public final GroupedData repeatedMeasures(String value, String condition, String subject) {
    return new Gathering(this).subjects(value, condition, subject).data();
  }

  /**
   * {@return the pairs in two columns, from the rows that have both}
   *
   * @param first the column of each pair's first value
   * @param second the column of its second
   */
  public final Pairs pairs(String first, String second) {
    return new Gathering(this).pairs(first, second);
  }

  /**
   * {@return each subject's values under two conditions} They are matched as by {@link
   * #repeatedMeasures}, and the condition that appears first is the first of each pair.
   *
   * @param value the column of measurements
   * @param condition a column with two labels
   * @param subject the column that labels the subjects
   */
  public final Pairs pairsBySubject(String value, String condition, String subject) {
    return new Gathering(this)
        .subjects(value, condition, subject)
        .pairs("For more, use repeatedMeasures.");
  }

  /**
   * {@return how many rows have each label}
   *
   * @param category the column of labels
   */
  public final Counts counts(String category) {
    return new Gathering(this).counts(List.of(category));
  }

  /**
   * {@return the total count of each label}
   *
   * @param category the column of labels
   * @param count the column that says how many observations a row stands for
   */
  public final Counts weightedCounts(String category, String count) {
    return new Gathering(this).counts(List.of(category, count));
  }

  /**
   * {@return how many rows have each two labels}
   *
   * @param row the column whose labels make the table's rows
   * @param column the column whose labels make its columns
   */
  public final CrossCounts crossCounts(String row, String column) {
    return new Gathering(this).crossCounts(List.of(row, column));
  }

  /**
   * {@return the total count of each two labels}
   *
   * @param row the column whose labels make the table's rows
   * @param column the column whose labels make its columns
   * @param count the column that says how many observations a row stands for
   */
  public final CrossCounts weightedCrossCounts(String row, String column, String count) {
    return new Gathering(this).crossCounts(List.of(row, column, count));
  }

  /**
   * {@return the sums and products of several variables, over the rows that have them all}
   *
   * @param variables the columns of measurements, at least one
   */
  public final VectorSummary vectors(List<String> variables) {
    return new Gathering(this).vectors(variables, null).values().iterator().next();
  }

  /**
   * {@return the same as {@link #vectors(List)} for each group, by its label}
   *
   * @param variables the columns of measurements, at least one
   * @param group the column that labels the groups
   */
  public final Map<String, VectorSummary> vectors(List<String> variables, String group) {
    return new Gathering(this).vectors(variables, Objects.requireNonNull(group));
  }

  private static List<String> list(String first, String... more) {
    return Stream.concat(Stream.of(first), Stream.of(more)).toList();
  }
}
