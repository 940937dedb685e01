package dev.tailwise.report.format;

import dev.tailwise.report.document.ApaNumbers;
import dev.tailwise.report.document.SafeText;
import dev.tailwise.report.document.Value;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Turns values into text for people. The numbers of one column share their decimals. */
final class Rounding {
  private static final int FINEST_PLAIN_PLACE = -8;
  private static final int COARSEST_PLAIN_PLACE = 5;
  private static final int LONGEST_PLAIN_EXPONENT = 20;

  /** How many digits a number may gain to line up with smaller ones. */
  private static final int EXTRA_DIGITS = 4;

  /** From here up, an exponent would save no leading zeros. */
  private static final BigDecimal TENTH = BigDecimal.valueOf(1, 1);

  private final OptionalDouble level;
  private final boolean journal;
  private int columnPlace;

  /** Whether the column has a small number with an exponent, which its like then get too. */
  private boolean exponents;

  /** Takes the significance level, if there is one. */
  Rounding(OptionalDouble level) {
    this(level, false);
  }

  /** For a journal, numbers are shorter, and written in the APA's style. */
  Rounding(OptionalDouble level, boolean journal) {
    this.level = level;
    this.journal = journal;
  }

  /** Returns the text of a value that stands alone. */
  static String alone(Value value, OptionalDouble level) {
    Rounding rounding = new Rounding(level);
    rounding.include(value);
    return rounding.text(value);
  }

  /** Takes a value of the column into account. */
  void include(Value value) {
    if (value instanceof Value.Real real && isPlain(real)) {
      columnPlace = Math.min(columnPlace, shown(real).place());
    } else if (value instanceof Value.Real real) {
      exponents |= isSmall(real);
    } else if (value instanceof Value.Range range) {
      include(range.lower());
      include(range.upper());
    }
  }

  /** Returns a value's text, free of control characters. */
  String text(Value value) {
    if (value instanceof Value.Real real) {
      return number(shown(real));
    } else if (value instanceof Value.Text text) {
      return SafeText.of(text.text());
    } else if (value instanceof Value.Worded worded) {
      return SafeText.of(worded.text());
    } else if (value instanceof Value.Count count) {
      return Long.toString(count.count());
    } else if (value instanceof Value.Probability probability && journal) {
      return ApaNumbers.probability(probability.value(), level.orElse(ApaNumbers.USUAL_LEVEL));
    } else if (value instanceof Value.Probability probability) {
      return level.isPresent()
          ? probability.value().toStringBeside(level.getAsDouble())
          : probability.value().toString();
    } else if (value instanceof Value.Flag flag) {
      return flag.isSet() ? "yes" : "no";
    } else if (value instanceof Value.Range range) {
      return journal
          ? "[" + text(range.lower()) + ", " + text(range.upper()) + "]"
          : text(range.lower()) + " to " + text(range.upper());
    } else if (value instanceof Value.Sequence sequence) {
      return sequence.values().stream()
          .map(part -> alone(part, level))
          .collect(Collectors.joining(", "));
    } else if (value instanceof Value.Named named) {
      return named.values().entrySet().stream()
          .map(entry -> SafeText.of(entry.getKey()) + " " + alone(entry.getValue(), level))
          .collect(Collectors.joining(", "));
    }
    return "";
  }

  private Value.Real shown(Value.Real real) {
    return journal && isPlain(real) && !(exponents && isSmall(real))
        ? ApaNumbers.shortened(real)
        : real;
  }

  private String number(Value.Real real) {
    BigDecimal value = real.value();
    if (isPlain(real) && !(exponents && isSmall(real))) {
      int place =
          value.signum() == 0 ? columnPlace : Math.max(columnPlace, real.place() - EXTRA_DIGITS);
      return Digits.fixed(value, Math.max(0, -place));
    }
    int digits = Digits.exponent(value) - real.place() + 1;
    return value.signum() == 0 ? "0" : Digits.scientific(value, Math.max(1, digits));
  }

  private static boolean isPlain(Value.Real real) {
    return (real.place() >= FINEST_PLAIN_PLACE || real.value().abs().compareTo(TENTH) >= 0)
        && real.place() <= COARSEST_PLAIN_PLACE
        && Digits.exponent(real.value()) <= LONGEST_PLAIN_EXPONENT;
  }

  private static boolean isSmall(Value.Real real) {
    return real.value().signum() != 0 && Digits.exponent(real.value()) < -EXTRA_DIGITS;
  }
}
