package dev.tailwise.inference.anova;

import dev.tailwise.message.Change;
import dev.tailwise.message.Message;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Columns;
import dev.tailwise.rows.scan.Gathered;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a {@link Design} has been told. It is changed only in a copy that nobody has seen yet. */
final class Roles implements Cloneable {
  /** How the rows hold the measurements. */
  enum Shape {
    /** In one column. */
    LONG,
    /** In a column for each group or condition. */
    WIDE,
    /** As each group's size, mean and standard deviation. */
    SUMMARIES
  }

  /** Where a factor stands to the subjects. */
  enum Side {
    BETWEEN,
    WITHIN,
    /** Within subjects if it varies in one. */
    AS_THE_DATA_SHOW
  }

  final Shape shape;

  /** The columns of that shape. */
  final List<String> values;

  @Nullable Formula formula;
  Map<String, Side> factors = Map.of();

  /** The levels of the factors within subjects that were given some. */
  Map<String, List<String>> levels = Map.of();

  List<String> covariates = List.of();
  @Nullable String subject;
  @Nullable String count;
  boolean additive;
  boolean averaged;
  boolean unequalVariances;
  FactorialAnova.SumsOfSquares type = FactorialAnova.SumsOfSquares.TYPE_II;
  @Nullable SphericityCorrection correction;

  Roles(Shape shape, List<String> values) {
    this.shape = shape;
    this.values = values;
  }

  Roles copy() {
    try {
      return (Roles) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  List<String> factors(Side side) {
    return factors.keySet().stream().filter(name -> factors.get(name) == side).toList();
  }

  boolean isRepeated() {
    return subject != null || factors.containsValue(Side.WITHIN);
  }

  /** Finds the columns, and chooses what gathers their rows. */
  Supplier<Gathered<LinearModelResult, RegressionResult>> bind(
      Columns columns, List<Column> offered) {
    refuseConflicts();
    if (isRepeated()) {
      return new SubjectDesign(this, columns).sinks(offered);
    }
    RowDesign design = new RowDesign(this, columns, offered);
    return formula != null
        ? design.ofFormula(formula)
        : covariates.isEmpty() ? design.ofGroups() : design.withCovariates();
  }

  private void refuseConflicts() {
    Refusal.unless(
        formula == null
            || (factors.isEmpty()
                && covariates.isEmpty()
                && subject == null
                && !additive
                && !averaged),
        Message.of(Setting.MODEL, " gives the whole design"),
        Change.to("To fit it")
            .drop(Setting.GROUP, Setting.SUBJECT, Setting.ADDITIVE, Setting.AVERAGE));
    Refusal.unless(
        correction == null
            || isRepeated()
            || (formula != null && !formula.parsed().errors().isEmpty()),
        Message.of(Setting.CORRECTION, " is for repeated measures"),
        Change.to("For independent groups").drop(Setting.CORRECTION));
    Refusal.unless(
        !averaged || isRepeated(),
        Message.of(Setting.AVERAGE, " is for repeated measures"),
        Message.of("Name the subjects with ", Setting.SUBJECT.to("COL"), "."));
    if (isRepeated()) {
      Change plain = Change.to("For repeated measures").drop(Setting.WELCH, Setting.SUMMARY);
      Refusal.unless(
          !unequalVariances && shape != Shape.SUMMARIES,
          Message.of("repeated measures do not go with ", Setting.WELCH, " or ", Setting.SUMMARY),
          factors.size() > 1 ? plain : plain.drop(Setting.ADDITIVE));
      Refusal.unless(count == null, Message.of("repeated measures take no ", Setting.COUNT), "");
    } else if (!covariates.isEmpty()) {
      Refusal.unless(
          !unequalVariances,
          Message.of(Setting.WELCH, " takes no covariate"),
          Change.to("To adjust for it").drop(Setting.WELCH));
      Refusal.unless(
          shape == Shape.LONG,
          "a covariate needs a row for each observation",
          Message.of("Name ", Setting.VALUE, " and ", Setting.GROUP, "."));
    } else if (formula == null) {
      Refusal.unless(
          !unequalVariances || factors.size() < 2,
          Message.of(Setting.WELCH, " is for one factor"),
          Change.to("For several").drop(Setting.WELCH));
      Refusal.unless(
          !additive || factors.size() > 1,
          Message.of(Setting.ADDITIVE, " needs several factors"),
          Message.either(
              "", Message.of("Name them as in ", Setting.GROUP.to("treatment,block"), ".")));
    }
  }
}
