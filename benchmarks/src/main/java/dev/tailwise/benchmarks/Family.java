package dev.tailwise.benchmarks;

/** The distributions that are timed. */
public enum Family {
  NORMAL,
  CHI_SQUARED,
  T,
  F,
  /** The studentized range, which Commons Statistics lacks. */
  RANGE
}
