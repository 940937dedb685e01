package dev.tailwise.chart;

import dev.tailwise.inference.PValue;
import dev.tailwise.internal.Decimals;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One point of a chart, with its verdict. Immutable. */
public final class ChartPoint {

  private static final double[] NO_VALUES = {};

  private final @Nullable String label;
  private final long number;
  private final int size;
  private final boolean excluded;
  private final Evaluation evaluation;
  private final List<String> absent;

  /** The observations, unless they came as doubles. */
  private final @Nullable Subgroup observed;

  private final double[] values;

  /** Makes an individual that is labelled by its number. The values are kept. */
  ChartPoint(long number, double[] values, Evaluation evaluation) {
    this.number = number;
    this.values = values;
    this.evaluation = evaluation;
    label = null;
    size = 1;
    excluded = false;
    absent = List.of();
    observed = null;
  }

  ChartPoint(Subgroup observed, List<String> absent, boolean excluded, Evaluation evaluation) {
    this.observed = observed;
    this.absent = absent;
    this.excluded = excluded;
    this.evaluation = evaluation;
    label = observed.label();
    size = observed.size();
    number = 0;
    values = NO_VALUES;
  }

  /** {@return the point's name} */
  public String label() {
    return label == null ? Long.toString(number) : label;
  }

  /** {@return the number of observations} */
  public int size() {
    return size;
  }

  /**
   * {@return the charted statistic} It is T², the T² of the moving average for MEWMA, or the ratio
   * |S|/|S₀| of the subgroup's generalized variance to the baseline's. On a chart of one variable
   * it is the value, the subgroup's mean or the moving average.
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
    return evaluation.band() == null ? List.of() : evaluation.band().rules();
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
    return absent;
  }

  /**
   * {@return the mean of the point's values of a variable, on the baseline's scale, unless it is
   * absent} Lags and moving averages do not alter it.
   *
   * @param variable its index among the baseline's variables
   * @throws IndexOutOfBoundsException if there is no such variable
   */
  public Optional<BigDecimal> mean(int variable) {
    return observed == null
        ? Optional.of(BigDecimal.valueOf(values[variable]))
        : observed.absent().get(variable)
            ? Optional.empty()
            : Optional.of(Decimals.mean(observed.sum(variable), size));
  }

  /** {@return whether the point or its companion is above its limit, and it was not excluded} */
  public boolean isSignal() {
    return !excluded && evaluation.isOut();
  }

  /** {@return whether the point was left out of the estimate} It then has a Phase II limit. */
  public boolean isExcluded() {
    return excluded;
  }

  /**
   * {@return each variable's part in T², in the variables' order; none for a generalized variance}
   */
  public List<Contribution> contributions() {
    return evaluation.deviation() == null ? List.of() : evaluation.deviation().contributions();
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

  Evaluation evaluation() {
    return evaluation;
  }

  private Blame blame() {
    Deviation deviation = evaluation.deviation();
    return deviation == null || !isSignal()
        ? Blame.NONE
        : Blame.of(List.of(Blame.Signal.of(deviation, evaluation)), deviation.absent(), deviation);
  }

  @Override
  public String toString() {
    return label()
        + ": "
        + Digits.significant(statistic(), 4)
        + " (limit "
        + Digits.significant(upperLimit(), 4)
        + "), "
        + (excluded ? "excluded" : isSignal() ? "signal: " + reading() : "no signal");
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
    return List.of(label(), size, statistic(), upperLimit(), pValue(), excluded, contributions());
  }
}
