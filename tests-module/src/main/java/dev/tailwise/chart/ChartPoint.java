package dev.tailwise.chart;

import dev.tailwise.chart.explaining.Blame;
import dev.tailwise.chart.points.Role;
import dev.tailwise.chart.statistics.Deviation;
import dev.tailwise.chart.statistics.Evaluation;
import dev.tailwise.chart.statistics.Judged;
import dev.tailwise.inference.PValue;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** One point of a chart, with its verdict. Immutable. */
public final class ChartPoint {

  final Judged point;
  private final List<String> variables;
  private final Evaluation evaluation;

  ChartPoint(Judged point, List<String> variables) {
    this.point = point;
    this.variables = variables;
    evaluation = point.evaluation();
  }

  /** {@return the point's name} */
  public String label() {
    return point.label();
  }

  /** {@return the level whose baseline judged it, or "" if the baseline has no levels} */
  public String level() {
    return point.level();
  }

  /**
   * {@return whether the baseline has the point's level} If not, the point signals, its statistic
   * and limit are NaN, and its {@link #value} has no numbers.
   */
  public boolean isJudged() {
    return !evaluation.isNone();
  }

  /** {@return what its count was counted among; on a chart of measurements, its size} */
  public double extent() {
    return point.extent();
  }

  /** {@return the number of observations} */
  public int size() {
    return point.size();
  }

  /**
   * {@return the charted statistic} It is T², the T² of the moving average for MEWMA, or the ratio
   * |S|/|S₀| of the subgroup's generalized variance to the baseline's. On a chart of one variable
   * it is the value, the subgroup's mean, the moving average, the count or its share. A T² that is
   * too large for a double is infinite.
   */
  public double statistic() {
    return evaluation.band() == null ? evaluation.statistic() : value().statistic();
  }

  /** {@return the upper control limit for this point} */
  public double upperLimit() {
    return evaluation.band() == null ? evaluation.limit() : value().upperLimit();
  }

  /** {@return the charted statistic with all of its lines} */
  public ChartValue value() {
    return new ChartValue(evaluation);
  }

  /** {@return the rules that the point breaks, on a chart of one variable} */
  public List<Rule> rules() {
    return evaluation.band() == null
        ? List.of()
        : evaluation.band().rules().stream().map(Rule::of).toList();
  }

  /**
   * {@return the probability that a point in control has a larger statistic} For MEWMA it is the
   * chi-square tail of this point alone, with the variance that the average has so far, so it is
   * not comparable with the chart's alpha. A MEWMA of components takes the steady-state variance.
   */
  public PValue pValue() {
    return evaluation.pValue().get();
  }

  /**
   * {@return the second statistic: the squared residual of components, or the spread on a Shewhart
   * chart}
   */
  public Optional<ChartValue> companion() {
    return Optional.ofNullable(evaluation.companion()).map(ChartValue::new);
  }

  /**
   * {@return the variables that the point lacks} It was judged on the others, against their limit.
   */
  public List<String> absent() {
    return point.absent().isEmpty()
        ? List.of()
        : point.absent().stream().mapToObj(variables::get).toList();
  }

  /**
   * {@return the mean of the point's values of a variable, on the baseline's scale, unless it is
   * absent} Lags and moving averages do not alter it.
   *
   * @param variable its index among the baseline's variables
   * @throws IndexOutOfBoundsException if there is no such variable
   */
  public Optional<BigDecimal> mean(int variable) {
    Objects.checkIndex(variable, variables.size());
    return point.absent().get(variable)
        ? Optional.empty()
        : Optional.of(point.observed().get().mean(variable));
  }

  /** {@return whether the point or its companion is above its limit, and it was not excluded} */
  public boolean isSignal() {
    return point.isSignal();
  }

  /** {@return whether the point was left out of the estimate} It then has a Phase II limit. */
  public boolean isExcluded() {
    return point.role() == Role.EXCLUDED;
  }

  /**
   * {@return each variable's part in T², in the variables' order; none for a generalized variance}
   */
  public List<Contribution> contributions() {
    return evaluation.deviation() == null
        ? List.of()
        : evaluation.deviation().parts().stream().map(Contribution::new).toList();
  }

  /**
   * {@return for a signal, the fewest variables that account for it, the chief one first; at most
   * five}
   */
  public List<String> blamed() {
    return isSignal() && evaluation.deviation() == null
        ? evaluation.variables()
        : blame().variables();
  }

  /** {@return for a signal, which variables are to blame and how, as a clause; otherwise ""} */
  public String reading() {
    if (!isSignal()) {
      return "";
    }
    return evaluation.deviation() == null ? evaluation.reading() : blame().inFull();
  }

  private Blame blame() {
    Deviation deviation = evaluation.deviation();
    return deviation == null || !isSignal()
        ? Blame.NONE
        : Blame.of(List.of(Blame.Signal.of(deviation, evaluation)), deviation.absent(), deviation);
  }

  @Override
  public String toString() {
    return !isJudged()
        ? label() + ": " + reading()
        : label()
            + ": "
            + Digits.significant(statistic(), 4)
            + " (limit "
            + Digits.significant(upperLimit(), 4)
            + "), "
            + (isExcluded() ? "excluded" : isSignal() ? "signal: " + reading() : "no signal");
  }

  /** {@return whether the other has the same label and values} */
  @Override
  public boolean equals(Object other) {
    return other instanceof ChartPoint that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  private List<?> state() {
    return List.of(
        label(),
        level(),
        size(),
        statistic(),
        upperLimit(),
        pValue(),
        isExcluded(),
        contributions());
  }
}
