package dev.tailwise.cli.command.option;

import dev.tailwise.summary.Transform;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Says what a flag's values, which are taken on the scale of {@code --transform}, are in the data's
 * own units.
 */
public final class ScaleWarning {
  private static final MathContext SHOWN = new MathContext(4);
  private static final MathContext TO_TYPE = new MathContext(7);

  private ScaleWarning() {}

  /** Returns the warning for values that are compared with a mean or a median. */
  public static String ofLevels(Transform scale, String flag, List<BigDecimal> values) {
    boolean negativeRoot =
        scale == Transform.SQRT && values.stream().anyMatch(value -> value.signum() < 0);
    return start(scale, flag)
        + (negativeRoot
            ? ", which has no negative values."
            : ", where " + meanings(scale, values, "") + " in the data's own units.")
        + conversion(scale, values, "", " in the data's own units");
  }

  /**
   * Returns the warning for values that are compared with a difference, unless all are 0, which is
   * no difference on any scale.
   */
  private static Optional<String> ofDifferences(
      Transform scale, String flag, List<BigDecimal> values) {
    if (values.stream().allMatch(value -> value.signum() == 0)) {
      return Optional.empty();
    } else if (scale == Transform.SQRT) {
      return Optional.of(
          start(scale, flag)
              + ", where a difference stands for no fixed amount in the data's own units.");
    }
    // A difference of logits is the natural logarithm of an odds ratio.
    Transform logarithm = scale.isLogarithm() ? scale : Transform.LOG;
    String ratio = scale.isLogarithm() ? "a ratio of " : "an odds ratio of ";
    return Optional.of(
        start(scale, flag)
            + ", where "
            + meanings(logarithm, values, ratio)
            + "."
            + conversion(logarithm, values, ratio, ""));
  }

  /**
   * Returns the warning for values that are compared with a difference or else a level, if there is
   * a scale.
   */
  public static Optional<String> of(
      Optional<Transform> scale, String flag, List<BigDecimal> values, boolean differences) {
    return scale
        .filter(any -> !values.isEmpty())
        .flatMap(
            given ->
                differences
                    ? ofDifferences(given, flag, values)
                    : Optional.of(ofLevels(given, flag, values)));
  }

  private static String start(Transform scale, String flag) {
    return flag + " is taken on the " + scale + " scale";
  }

  private static String meanings(Transform scale, List<BigDecimal> values, String noun) {
    return values.stream()
        .map(value -> Digits.given(value) + " stands for " + noun + original(scale, value))
        .collect(Collectors.joining(" and "));
  }

  private static String original(Transform scale, BigDecimal value) {
    double original = scale.invert(value.doubleValue());
    if (Double.isInfinite(original)) {
      return "more than 1e308";
    } else if (original == 0 && value.signum() != 0) {
      return "nearly 0";
    } else if (original == 1 && scale == Transform.LOGIT) {
      return "nearly 1";
    }
    // Near 1, it is the distance from 1 that needs its digits.
    BigDecimal base = Math.abs(original - 1) < 0.1 ? BigDecimal.ONE : BigDecimal.ZERO;
    BigDecimal shown = BigDecimal.valueOf(original).subtract(base).round(SHOWN).add(base);
    return Digits.isPlain(shown) && Digits.exponent(shown) < SHOWN.getPrecision()
        ? Digits.given(shown)
        : Digits.scientific(shown, SHOWN.getPrecision());
  }

  /**
   * Returns a sentence on what to give if the values were meant untransformed, or "" if they cannot
   * have been.
   */
  private static String conversion(
      Transform scale, List<BigDecimal> values, String noun, String units) {
    if (!values.stream().allMatch(scale::accepts)) {
      return "";
    }
    return " For "
        + noun
        + values.stream().map(Digits::given).collect(Collectors.joining(" and "))
        + units
        + ", give "
        + values.stream()
            .map(value -> Digits.given(scale.apply(value).round(TO_TYPE)))
            .collect(Collectors.joining(","))
        + ".";
  }
}
