package dev.tailwise.chart;

import dev.tailwise.chart.statistics.Deviation;
import dev.tailwise.text.Digits;
import java.util.List;

/** One variable's part in a point's T². Immutable. */
public final class Contribution {
  /** How a variable is to blame, by the decomposition of Mason, Tracy and Young. */
  public enum Cause {
    /** It is beyond its own limit, whatever the others do. */
    ALONE,
    /** It is within its own limit, but far from what the other such variables predict. */
    RELATION,
    /** Neither. */
    NONE
  }

  private final String variable;
  private final double value;
  private final double deviation;
  private final Cause cause;

  Contribution(Deviation.Part part) {
    variable = part.variable();
    value = part.value();
    deviation = part.deviation();
    cause = part.alone() ? Cause.ALONE : part.related() ? Cause.RELATION : Cause.NONE;
  }

  /** {@return the variable's name} */
  public String variable() {
    return variable;
  }

  /** {@return T² less the T² of the other variables alone} The contributions need not sum to T². */
  public double value() {
    return value;
  }

  /** {@return the variable's own distance from its mean in standard errors, with its sign} */
  public double deviation() {
    return deviation;
  }

  /** {@return how the variable is to blame} */
  public Cause cause() {
    return cause;
  }

  @Override
  public String toString() {
    return variable
        + ": contribution "
        + Digits.significant(value, 3)
        + ", z = "
        + Digits.significant(deviation, 3);
  }

  /** {@return whether the other has the same variable, values and cause} */
  @Override
  public boolean equals(Object other) {
    return other instanceof Contribution that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  private List<?> state() {
    return List.of(variable, value, deviation, cause);
  }
}
