/**
 * Aggregates a Spark {@code Dataset} into Tailwise's summaries, on which the usual tests then run.
 * It holds no statistics of its own.
 */
@NullMarked
package dev.tailwise.spark;

import org.jspecify.annotations.NullMarked;
