package dev.tailwise.rows.sink;

import dev.tailwise.message.Message;
import dev.tailwise.message.Refusal;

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

  private static final int MOST_KEPT = 1_000_000_000;

  /**
   * Returns whether values are still kept when more join so many, and refuses if they must be and
   * cannot.
   */
  public boolean allows(long kept, long more) {
    if (this == EVERYTHING && more > MOST_KEPT - kept) {
      throw new Refusal(
          "this test holds every observation, and there are more than " + MOST_KEPT,
          Message.either(
              "Gather summaries only.",
              "Use a test that works from summaries, such as anova, ttest or Pearson's correlation."));
    }
    return this == EVERYTHING || (this == IF_SMALL && more <= SMALL - kept);
  }
}
