package dev.tailwise.internal;

import dev.tailwise.special.Elementary;
import dev.tailwise.special.Fused;
import java.math.BigDecimal;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A decimal that is subtracted from many others, where each difference is wanted as a double. */
public final class Centre {
  private static final double[] POWERS = Keys.POWERS_OF_TEN;

  private static final double[] RECIPROCALS =
      DoubleStream.of(POWERS).map(power -> 1 / power).toArray();

  /**
   * A difference that is a smaller share of the values would lose digits in double-double
   * arithmetic.
   */
  private static final double CANCELLED = 0x1p-45;

  private static final int SHORT_DIGITS = 18;

  private final BigDecimal value;
  private final double high;
  private final double low;

  public Centre(BigDecimal value) {
    this.value = value;
    Enclosure parts = Enclosure.of(value);
    high = parts.hi();
    low = parts.lo();
  }

  public static Centre[] of(BigDecimal[] values) {
    return Stream.of(values).map(Centre::new).toArray(Centre[]::new);
  }

  /** Returns x less this centre. */
  public double from(BigDecimal x) {
    return x.precision() <= SHORT_DIGITS
        ? from(x.unscaledValue().longValue(), x.scale())
        : x.subtract(value).doubleValue();
  }

  /** Returns x less the centre. */
  public double from(double x) {
    return x - high - low;
  }

  /** Returns one of a list's values less this centre. */
  public double from(ValueList values, int index) {
    return values.isPacked(index)
        ? from(values.digits(index), values.scale(index))
        : from(values.get(index));
  }

  private double from(long digits, int scale) {
    if (scale >= 0 && scale < POWERS.length) {
      double head = (double) digits;
      double reciprocal = RECIPROCALS[scale];
      double x = head * reciprocal;
      double rest =
          (Fused.multiplyAdd(-x, POWERS[scale], head) + (double) (digits - (long) head))
              * reciprocal;
      double gap = x - high;
      double difference = gap + (Elementary.sumError(x, -high, gap) + (rest - low));
      if (Math.abs(difference) >= CANCELLED * Math.abs(x)) {
        return difference;
      }
    }
    return BigDecimal.valueOf(digits, scale).subtract(value).doubleValue();
  }
}
