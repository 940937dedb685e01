package dev.tailwise.inference.power;

import dev.tailwise.inference.Alternative;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.OptionalDouble;

/** A test's power at one sample size. Immutable. */
public final class PowerResult {
  private final Power calculation;
  private final long size;
  private final double power;
  private final OptionalDouble wanted;

  PowerResult(Power calculation, long size, OptionalDouble wanted) {
    this.calculation = calculation;
    this.size = size;
    this.power = calculation.atSize(size);
    this.wanted = wanted;
  }

  /** {@return the calculation that this comes from} */
  public Power calculation() {
    return calculation;
  }

  /** {@return the size of each group, or the number of pairs} */
  public long size() {
    return size;
  }

  /** {@return the size of all the groups together} */
  public long totalSize() {
    return Math.multiplyExact(size, calculation.design.groups());
  }

  /** {@return the probability that the test rejects} */
  public double power() {
    return power;
  }

  /** {@return the power that was asked for, if the size was found from it} */
  public OptionalDouble wantedPower() {
    return wanted;
  }

  /** {@return the effect size} */
  public double effect() {
    return calculation.design.effect();
  }

  /** {@return the significance level} */
  public double alpha() {
    return calculation.alpha;
  }

  /** {@return the alternative hypothesis} */
  public Alternative alternative() {
    return calculation.alternative;
  }

  /** {@return the finding in one sentence} */
  @Override
  public String toString() {
    Power.Design design = calculation.design;
    String sample =
        Digits.count(size, design.unit()) + (design.groups() > 1 ? " in each group" : "");
    String chance =
        "the power to detect "
            + design.symbol()
            + " = "
            + Digits.given(BigDecimal.valueOf(effect()))
            + " at the "
            + Digits.percent(alpha())
            + " level";
    return wanted.isEmpty()
        ? "With " + sample + ", " + chance + " is " + Digits.significant(power, 3) + "."
        : "It takes "
            + sample
            + " for "
            + chance
            + " to reach "
            + Digits.percent(wanted.getAsDouble())
            + ".";
  }
}
