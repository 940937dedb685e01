package dev.tailwise.report.document;

import dev.tailwise.inference.PValue;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;

/** Numbers as the APA's manual writes them: two decimals, or more where the scale is small. */
public final class ApaNumbers {
  public static final double USUAL_LEVEL = 0.05;

  private static final int DECIMALS = 2;
  private static final int P_DECIMALS = 3;
  private static final double LEAST_P = 0.001;
  private static final double ROUNDS_TO_ONE = 0.0051;
  private static final BigDecimal TENTH = BigDecimal.valueOf(1, 1);

  /** Larger numbers keep the digits that other formats show. */
  private static final int LARGEST_EXPONENT = 8;

  private ApaNumbers() {}

  /** Returns a number with the place down to which a journal shows it. */
  public static Value.Real shortened(Value.Real real) {
    if (Digits.exponent(real.value()) > LARGEST_EXPONENT) {
      return real;
    }
    int finest = real.value().abs().compareTo(TENTH) >= 0 ? -DECIMALS - 2 : -DECIMALS - 1;
    return new Value.Real(real.value(), real.place() >= finest ? -DECIMALS : real.place() + 1);
  }

  /** Returns a number that stands alone. */
  public static String of(Value value) {
    if (value instanceof Value.Real real) {
      Value.Real shown = shortened(real);
      boolean plain = shown.place() >= -LARGEST_EXPONENT && shown.place() <= 0;
      return plain
          ? Digits.fixed(real.value(), -shown.place())
          : Digits.scientific(
              real.value(), Math.max(1, Digits.exponent(real.value()) - shown.place() + 1));
    } else if (value instanceof Value.Range range) {
      return "[" + of(range.lower()) + ", " + of(range.upper()) + "]";
    } else if (value instanceof Value.Worded worded) {
      return worded.text();
    }
    return value instanceof Value.Count count ? Long.toString(count.count()) : "";
  }

  /** Returns a statistic to two decimals. */
  public static String statistic(double value) {
    return of(Double.isInfinite(value) ? Value.number(value) : Value.fixed(value, DECIMALS));
  }

  /** Returns a number that cannot exceed 1, without the zero. It reads as 1 only if it is. */
  public static String share(double value) {
    return share(value, decimalsOfShare(value));
  }

  /** Returns such a number with as many decimals as its neighbours need. */
  public static String share(double value, int decimals) {
    return withoutZero(Digits.fixed(BigDecimal.valueOf(value), decimals));
  }

  /** Returns how many decimals tell a number that cannot exceed 1 from 1. */
  public static int decimalsOfShare(double value) {
    double gap = 1 - Math.abs(value);
    return gap == 0 || gap > ROUNDS_TO_ONE
        ? DECIMALS
        : Math.min(-Digits.exponent(BigDecimal.valueOf(gap)), Value.KNOWN_DIGITS);
  }

  /**
   * Returns ".016" or "&lt; .001", with as many decimals as show on which side of the level it
   * lies.
   */
  public static String probability(PValue p, double alpha) {
    double bound = Math.min(LEAST_P, alpha);
    if (p.isBelow(bound)) {
      return "< " + withoutZero(Digits.given(BigDecimal.valueOf(bound)));
    } else if (p.value() > 0.9995) {
      return "> .999";
    }
    BigDecimal value = BigDecimal.valueOf(p.value());
    int side = new BigDecimal(p.toStringBeside(alpha)).compareTo(BigDecimal.valueOf(alpha));
    int decimals = Math.max(P_DECIMALS, -Digits.exponent(value));
    while (side != 0
        && new BigDecimal(Digits.fixed(value, decimals)).compareTo(BigDecimal.valueOf(alpha))
            != side) {
      decimals++;
    }
    return withoutZero(Digits.fixed(value, decimals));
  }

  /** Leaves out the zero before each decimal point. */
  public static String withoutZero(String numbers) {
    return numbers.replaceAll("(?<![\\d.])0\\.", ".");
  }
}
