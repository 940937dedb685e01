package dev.tailwise.inference.internal;

import dev.tailwise.inference.Alternative;

/** Puts alternative hypotheses into words. */
public final class Claims {
  private Claims() {}

  /** {@return what the alternative says of a quantity, as in "is less than 5"} */
  public static String against(Alternative alternative, String nullValue) {
    return switch (alternative) {
      case TWO_SIDED -> "differs from " + nullValue;
      case LESS -> "is less than " + nullValue;
      case GREATER -> "is greater than " + nullValue;
    };
  }
}
