package dev.tailwise.cli.command.distribution;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.Distribution;
import dev.tailwise.distribution.FisherF;
import dev.tailwise.distribution.HotellingTSquared;
import dev.tailwise.distribution.Normal;
import dev.tailwise.distribution.StudentT;
import dev.tailwise.distribution.StudentizedRange;
import dev.tailwise.message.Refusal;
import java.math.BigDecimal;
import java.util.OptionalDouble;

/** The pages of a book of tables: what runs along each margin, and what stands in a cell. */
@SuppressWarnings("ImmutableEnumChecker") // A Side holds only strings.
enum Page {
  T(
      "Student's t: the value exceeded with each probability",
      new Side("df", "df", "1..30,40,60,120,inf"),
      new Side("alpha", "upper tail", "0.1,0.05,0.025,0.01,0.005,0.001,0.0005")),
  CHISQ(
      "Chi-square: the value exceeded with each probability",
      new Side("df", "df", "1..30,40..100:10"),
      new Side("alpha", "upper tail", "0.995,0.99,0.975,0.95,0.9,0.1,0.05,0.025,0.01,0.005")),
  F(
      "F: the value exceeded with probability ",
      new Side("df2", "denominator df", "1..30,40,60,120,inf"),
      new Side("df1", "numerator df", "1..6,8,12,24,inf")),
  T2(
      "Hotelling's T²: the value exceeded with probability ",
      new Side("n", "observations", "3..30,40,60,120,inf"),
      new Side("p", "variables", "1..8")),
  NORMAL(
      "Standard normal: P(Z ≤ z)",
      new Side("z", "z", "0..3.4:0.1"),
      new Side("offset", "added to z, away from 0", "0..0.09:0.01")),
  RANGE(
      "Studentized range: the value exceeded with probability ",
      new Side("df", "df", "1..20,24,30,40,60,120,inf"),
      new Side("groups", "number of means", "2..10"));

  /** A margin's key in data formats, its name for people, and its usual entries. */
  record Side(String key, String name, String usual) {}

  private final String title;
  private final Side rows;
  private final Side columns;

  Page(String title, Side rows, Side columns) {
    this.title = title;
    this.rows = rows;
    this.columns = columns;
  }

  String title(double alpha) {
    return hasOneAlpha() ? title + Margin.text(alpha) : title;
  }

  Side rows() {
    return rows;
  }

  Side columns() {
    return columns;
  }

  /** Returns whether both margins are parameters, so that the whole page has one level. */
  boolean hasOneAlpha() {
    return this == F || this == T2 || this == RANGE;
  }

  int usualDecimals() {
    return this == NORMAL ? 4 : this == F || this == T2 ? 2 : 3;
  }

  /** Returns a cell; T² has none without more observations than variables. */
  OptionalDouble cell(double row, double column, double alpha) {
    if (this == T2 && row >= 1 && row <= whole(column)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        switch (this) {
          case T -> studentT(row).upperQuantile(level(column));
          case CHISQ -> ChiSquared.of(row).upperQuantile(level(column));
          case F -> criticalF(column, row, alpha);
          case T2 -> hotelling(whole(column), row).upperQuantile(alpha);
          case NORMAL -> Normal.standard().cdf(z(row, column));
          case RANGE -> StudentizedRange.of(whole(column), row).upperQuantile(alpha);
        });
  }

  /** Returns the z of a cell of the normal page: row −1.9 and column 0.06 stand for −1.96. */
  static double z(double row, double column) {
    Refusal.unless(Double.isFinite(row + column), "z must be finite", "");
    return BigDecimal.valueOf(row)
        .add(BigDecimal.valueOf(row < 0 ? -column : column))
        .doubleValue();
  }

  private static Distribution studentT(double df) {
    return Double.isInfinite(df) ? Normal.standard() : StudentT.of(df);
  }

  private static Distribution hotelling(int variables, double observations) {
    return Double.isInfinite(observations)
        ? ChiSquared.of(variables)
        : HotellingTSquared.of(variables, observations);
  }

  /** On infinite degrees of freedom a mean square is 1, which leaves the other's chi-square. */
  private static double criticalF(double numerator, double denominator, double alpha) {
    if (Double.isInfinite(denominator)) {
      return Double.isInfinite(numerator)
          ? 1
          : ChiSquared.of(numerator).upperQuantile(alpha) / numerator;
    }
    return Double.isInfinite(numerator)
        ? denominator / ChiSquared.of(denominator).quantile(alpha)
        : FisherF.of(numerator, denominator).upperQuantile(alpha);
  }

  private int whole(double column) {
    Refusal.unless(
        column == (int) column,
        "--columns (" + columns.name() + ") must be whole, but one is " + Margin.text(column),
        "");
    return (int) column;
  }

  private static double level(double column) {
    Refusal.unless(
        column > 0 && column < 1,
        "--columns are probabilities between 0 and 1 here, but one is " + Margin.text(column),
        "Write 5% as 0.05.");
    return column;
  }
}
