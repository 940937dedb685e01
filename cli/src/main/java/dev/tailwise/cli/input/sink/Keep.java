package dev.tailwise.cli.input.sink;

/** Which single values a sink keeps beside its summaries. */
public enum Keep {
  /** None: the test works from summaries. */
  NOTHING,
  /** All of a small file and none of a large one: they serve only checks and figures. */
  IF_SMALL,
  /** All: the test needs them. */
  EVERYTHING;

  /** The most rows, or observations, that count as small. */
  public static final int SMALL = 100_000;

  /** A file of more bytes is large before a row is read. */
  public static final long SMALL_BYTES = 100_000_000;
}
