/** Pearson's, Spearman's and Kendall's correlations, with their tests and intervals. */
@NullMarked
package dev.tailwise.inference.correlation;

import org.jspecify.annotations.NullMarked;
