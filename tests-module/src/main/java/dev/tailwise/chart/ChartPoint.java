package dev.tailwise.chart;

import dev.tailwise.inference.PValue;
import dev.tailwise.text.Digits;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One point of a chart, with its verdict. Immutable. */
public final class ChartPoint {
  /**
   * A point's statistic and limit. The p-value and the contributions are costly, and are computed
   * on demand.
   */
  record Evaluation(
      double statistic,
      double limit,
      Supplier<PValue> pValue,
      Supplier<List<Contribution>> contributions) {}

  private final @Nullable String label;
  private final long number;
  private final int size;
  private final boolean excluded;
  private final Evaluation evaluation;

  /** If the label is null, the point's number is used as its label. */
  ChartPoint(
      @Nullable String label, long number, int size, boolean excluded, Evaluation evaluation) {
    this.label = label;
    this.number = number;
    this.size = size;
    this.excluded = excluded;
    this.evaluation = evaluation;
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
   * |S|/|S₀| of the subgroup's generalized variance to the baseline's.
   */
  public double statistic() {
    return evaluation.statistic();
  }

  /** {@return the upper control limit for this point} */
  public double upperLimit() {
    return evaluation.limit();
  }

  /**
   * {@return the probability that a point in control has a larger statistic} For MEWMA it is the
   * chi-square tail of this point alone, with the variance that the average has so far, so it is
   * not comparable with the chart's alpha.
   */
  public PValue pValue() {
    return evaluation.pValue().get();
  }

  /** {@return whether the point is above its limit and was not excluded} */
  public boolean isSignal() {
    return !excluded && statistic() > upperLimit();
  }

  /** {@return whether the point was left out of the estimate} It then has a Phase II limit. */
  public boolean isExcluded() {
    return excluded;
  }

  /**
   * {@return each variable's part in T², in the variables' order; none for a generalized variance}
   */
  public List<Contribution> contributions() {
    return evaluation.contributions().get();
  }

  /** {@return for a signal, which variables are to blame and how, as a clause; otherwise ""} */
  public String reading() {
    if (!isSignal()) {
      return "";
    }
    List<Contribution> contributions = contributions();
    return contributions.isEmpty()
        ? "the subgroup varies more than the baseline allows"
        : Decomposition.interpretation(contributions);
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
