/**
 * Probability distributions whose tails keep their relative accuracy however small they are. Each
 * is an immutable {@link dev.tailwise.distribution.Distribution} that is cheap to create.
 */
package dev.tailwise.distribution;
