package dev.tailwise.summary;

import dev.tailwise.internal.Decimals;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Natural logarithms of decimals, to any number of digits. */
final class Logarithm {
  /**
   * The logarithms of the anchors from 1.00 to 10.0 are kept to this precision, which serves most
   * data.
   */
  private static final MathContext KEPT = new MathContext(60);

  private static final MathContext ANCHOR = new MathContext(3);
  private static final Map<BigDecimal, BigDecimal> ANCHORS = new ConcurrentHashMap<>();

  private Logarithm() {}

  /**
   * Returns log x = e·log 10 + log a + log(m / a), where x = m·10ᵉ and the anchor a is m to three
   * digits.
   */
  static BigDecimal of(BigDecimal x, MathContext digits) {
    int exponent = Digits.exponent(x);
    BigDecimal mantissa = x.scaleByPowerOfTen(-exponent);
    BigDecimal anchor = mantissa.round(ANCHOR).stripTrailingZeros();
    return Decimals.times(ofAnchor(BigDecimal.TEN.stripTrailingZeros(), digits), exponent)
        .add(ofAnchor(anchor, digits))
        .add(ofRatio(mantissa, anchor, digits), digits);
  }

  private static BigDecimal ofAnchor(BigDecimal anchor, MathContext digits) {
    return digits.getPrecision() + 5 <= KEPT.getPrecision()
        ? ANCHORS.computeIfAbsent(anchor, a -> ofRatio(a, BigDecimal.ONE, KEPT))
        : ofRatio(anchor, BigDecimal.ONE, new MathContext(digits.getPrecision() + 5));
  }

  /** Returns log(a / b) = 2(u + u³/3 + u⁵/5 + …), with u = (a − b) / (a + b). */
  private static BigDecimal ofRatio(BigDecimal a, BigDecimal b, MathContext digits) {
    BigDecimal power = a.subtract(b).divide(a.add(b), digits);
    BigDecimal square = power.multiply(power, digits);
    BigDecimal sum = power;
    for (int k = 3;
        power.signum() != 0
            && Digits.exponent(power) > Digits.exponent(sum) - digits.getPrecision();
        k += 2) {
      power = power.multiply(square, digits);
      sum = sum.add(power.divide(BigDecimal.valueOf(k), digits), digits);
    }
    return sum.add(sum);
  }
}
