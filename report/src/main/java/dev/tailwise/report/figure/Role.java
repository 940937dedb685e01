package dev.tailwise.report.figure;

/** What a layer means, from which its colour and shape follow. */
public enum Role {
  /** The data. Several differently named layers in this role look different. */
  DATA,
  /** Single observations, which are fainter than the estimates that are made from them. */
  OBSERVED,
  /** An estimate that stands beside the observations, such as a mean with its interval. */
  ESTIMATE,
  /** What the data are compared with: a centre line, an expectation, a boundary. */
  REFERENCE,
  /** A control limit or critical value. */
  LIMIT,
  /** What needs attention: a signal, a significant difference, a tail. Never thinned. */
  SIGNAL,
  /** Data that were left out. */
  EXCLUDED
}
