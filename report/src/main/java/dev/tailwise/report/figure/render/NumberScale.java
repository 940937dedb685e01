package dev.tailwise.report.figure.render;

import dev.tailwise.internal.Decimals;
import dev.tailwise.report.figure.Extent;
import dev.tailwise.report.figure.draw.Scale;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * A linear scale. Its ticks are found in decimal arithmetic, so each label is exactly the value at
 * its place. Where labels would share many leading digits, they count from a round offset.
 */
final class NumberScale implements Scale {
  private static final int MOST_LEADING_DIGITS = 6;
  private static final BigDecimal MARGIN = new BigDecimal("0.05");

  private final BigDecimal low;
  private final BigDecimal length;
  private final BigDecimal offset;
  private final boolean whole;
  private final double least;
  private final double greatest;
  private final double leastShare;
  private final double greatestShare;

  /** Takes the coordinates to show, and the value at coordinate 0. */
  NumberScale(Extent extent, BigDecimal origin) {
    least = extent.least();
    greatest = extent.greatest();
    BigDecimal from = origin.add(new BigDecimal(least));
    BigDecimal to = origin.add(new BigDecimal(greatest));
    BigDecimal margin =
        least < greatest
            ? to.subtract(from).multiply(MARGIN)
            : BigDecimal.ONE.scaleByPowerOfTen(from.signum() == 0 ? 0 : Digits.exponent(from) - 1);
    low = extent.isGrounded() ? from : from.subtract(margin);
    length = to.add(margin).subtract(low);
    whole = extent.isWhole() && greatest - least >= 2;
    offset = offset(low, length);
    leastShare = Decimals.ratio(from.subtract(low), length);
    greatestShare = Decimals.ratio(to.subtract(low), length);
  }

  @Override
  public double share(double coordinate) {
    if (Double.isInfinite(coordinate)) {
      return coordinate > 0 ? 1 : 0;
    }
    if (coordinate == least) {
      return leastShare;
    }
    double shrink = Double.isFinite(greatest - least) ? 1 : 0.5;
    double along = (shrink * coordinate - shrink * least) / (shrink * greatest - shrink * least);
    return Math.max(0, Math.min(1, leastShare + along * (greatestShare - leastShare)));
  }

  @Override
  public List<Tick> ticks(int most) {
    BigDecimal step = step(most);
    BigDecimal start = low.subtract(offset);
    BigDecimal end = start.add(length);
    boolean plain = Digits.isPlain(start.abs().max(end.abs()));
    List<Tick> ticks = new ArrayList<>();
    for (BigDecimal value = start.divide(step, 0, RoundingMode.CEILING).multiply(step);
        value.compareTo(end) <= 0;
        value = value.add(step)) {
      String label = plain ? Digits.fixed(value, Math.max(0, step.scale())) : scientific(value);
      ticks.add(new Tick(Decimals.ratio(value.subtract(start), length), label));
    }
    return ticks;
  }

  @Override
  public String qualifier() {
    if (offset.signum() == 0) {
      return "";
    }
    String plain = Digits.given(offset);
    String scientific = scientific(offset);
    return "(offset from " + (scientific.length() + 3 < plain.length() ? scientific : plain) + ")";
  }

  /** Returns the least of 1, 2 and 5 times a power of ten that makes at most so many ticks. */
  private BigDecimal step(int most) {
    BigDecimal needed = Decimals.divide(length, Math.max(1, most - 1));
    if (whole) {
      needed = needed.max(BigDecimal.ONE);
    }
    int exponent = Digits.exponent(needed);
    for (int multiple : new int[] {1, 2, 5}) {
      BigDecimal step = BigDecimal.valueOf(multiple, -exponent);
      if (step.compareTo(needed) >= 0) {
        return step;
      }
    }
    return BigDecimal.valueOf(1, -exponent - 1);
  }

  /** Returns the roundest number in or just below the range, or 0 if labels are short without. */
  private static BigDecimal offset(BigDecimal low, BigDecimal length) {
    if (Digits.exponent(low) - Digits.exponent(length) < MOST_LEADING_DIGITS || low.signum() == 0) {
      return BigDecimal.ZERO;
    }
    for (int place = Digits.exponent(low) + 1; ; place--) {
      BigDecimal round = low.add(length).setScale(-place, RoundingMode.FLOOR);
      if (low.subtract(round).compareTo(Decimals.times(length, 10)) <= 0) {
        return round;
      }
    }
  }

  private static String scientific(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return value.signum() == 0 ? "0" : Digits.scientific(stripped, stripped.precision());
  }
}
