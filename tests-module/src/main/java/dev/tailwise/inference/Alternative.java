package dev.tailwise.inference;

/**
 * The alternative hypothesis. With two samples, {@link #LESS} means that the first is less than the
 * second.
 */
public enum Alternative {
  /** The quantity differs from its null value. */
  TWO_SIDED,
  /** The quantity is less than its null value. */
  LESS,
  /** The quantity is greater than its null value. */
  GREATER
}
