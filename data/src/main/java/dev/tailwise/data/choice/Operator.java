package dev.tailwise.data.choice;

/** The operators of a test. One that starts another comes after it. */
enum Operator {
  NOT_EQUAL("!="),
  AT_MOST("<="),
  AT_LEAST(">="),
  DOUBLY_EQUAL("=="),
  EQUAL("="),
  LESS("<"),
  GREATER(">");

  final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  /** Returns whether the operator takes a list of values, and not one bound. */
  boolean takesList() {
    return this == EQUAL || this == DOUBLY_EQUAL || this == NOT_EQUAL;
  }

  /**
   * Returns whether a cell passes, given the sign of its comparison with the bound, or 0 if it is
   * in the list.
   */
  boolean holds(int sign) {
    return switch (this) {
      case EQUAL, DOUBLY_EQUAL -> sign == 0;
      case NOT_EQUAL -> sign != 0;
      case LESS -> sign < 0;
      case AT_MOST -> sign <= 0;
      case GREATER -> sign > 0;
      case AT_LEAST -> sign >= 0;
    };
  }
}
