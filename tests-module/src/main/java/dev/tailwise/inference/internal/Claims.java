package dev.tailwise.inference.internal;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.message.Names;
import dev.tailwise.summary.GroupedData;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Puts hypotheses and their directions into words. */
public final class Claims {
  private static final int MOST_LISTED = 8;

  private Claims() {}

  /** {@return what the alternative says of a quantity, as in "is less than 5"} */
  public static String against(Alternative alternative, String nullValue) {
    return switch (alternative) {
      case TWO_SIDED -> "differs from " + nullValue;
      case LESS -> "is less than " + nullValue;
      case GREATER -> "is greater than " + nullValue;
    };
  }

  /**
   * {@return {@code LESS} for a negative difference, {@code GREATER} for a positive one, and {@code
   * TWO_SIDED} for 0}
   */
  public static Alternative side(double difference) {
    return difference == 0
        ? Alternative.TWO_SIDED
        : difference < 0 ? Alternative.LESS : Alternative.GREATER;
  }

  /** {@return the alternative with the two samples exchanged} */
  public static Alternative opposite(Alternative side) {
    return switch (side) {
      case TWO_SIDED -> side;
      case LESS -> Alternative.GREATER;
      case GREATER -> Alternative.LESS;
    };
  }

  /** {@return a comparison of two groups, as in "the mean of a is less than that of b"} */
  public static String compare(String quantity, String first, Alternative side, String second) {
    return side == Alternative.TWO_SIDED
        ? "the " + quantity + "s of " + group(first) + " and " + group(second) + " differ"
        : "the "
            + quantity
            + " of "
            + group(first)
            + " "
            + against(side, "that of " + group(second));
  }

  /** {@return a comparison by ranks, as in "the values of a tend to be less than those of b"} */
  public static String compareRanks(String first, Alternative side, String second) {
    String relation =
        switch (side) {
          case TWO_SIDED -> "greater or less";
          case LESS -> "less";
          case GREATER -> "greater";
        };
    return "the values of "
        + group(first)
        + " tend to be "
        + relation
        + " than those of "
        + group(second);
  }

  /** {@return how the means of the groups compare, if there are two} */
  public static Optional<String> ofMeans(List<GroupMean> groups) {
    return groups.size() == 2
        ? Optional.of(
            compare(
                "mean",
                groups.get(0).label(),
                side(groups.get(0).decimalMean().compareTo(groups.get(1).decimalMean())),
                groups.get(1).label()))
        : Optional.empty();
  }

  /**
   * {@return "effect of group on weight", or other words if the data have no names of their own}
   */
  public static String effect(GroupedData data) {
    return effect(
        data.factors().size() == 1 ? data.factors() : List.of(String.join(" and ", data.factors())),
        data.measurement());
  }

  /** {@return the same for a model's term, which is an interaction if it has several variables} */
  public static String effect(List<String> variables, String measurement) {
    String on = Names.isStandIn(measurement) ? "" : " on " + measurement;
    if (variables.size() > 1) {
      return String.join(" × ", variables) + " interaction" + on;
    }
    String factor = variables.get(0);
    return Names.isStandIn(factor)
        ? in("difference", measurement) + " between the " + factor.toLowerCase(Locale.ROOT)
        : "effect of " + factor + on;
  }

  /** {@return "difference in weight", or the noun alone if the measurement has no name} */
  public static String in(String noun, String measurement) {
    return Names.isStandIn(measurement) ? noun : noun + " in " + measurement;
  }

  /** {@return "a, b, and c", or their number if they are many} */
  public static String list(List<String> variables) {
    int last = variables.size() - 1;
    if (variables.size() > MOST_LISTED) {
      return variables.size() + " variables";
    }
    return last < 2
        ? String.join(" and ", variables)
        : String.join(", ", variables.subList(0, last)) + ", and " + variables.get(last);
  }

  /** {@return a group's label as it can stand in a sentence} */
  public static String group(String label) {
    return named("group", label);
  }

  /** {@return a label, after a noun if it is a bare number, which would read as a value} */
  public static String named(String noun, String label) {
    return label.chars().anyMatch(Character::isLetter) ? label : noun + " " + label;
  }
}
