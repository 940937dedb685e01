package dev.tailwise.inference;

/** The alternative hypothesis. With two samples, it speaks of the first against the second. */
public enum Alternative {
  /** The quantity differs from its null value. */
  TWO_SIDED,
  /** The quantity is less than its null value. */
  LESS,
  /** The quantity is greater than its null value. */
  GREATER
}
