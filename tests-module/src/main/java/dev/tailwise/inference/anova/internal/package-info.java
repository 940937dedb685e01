/**
 * The linear model under every analysis of variance.
 *
 * <p>A formula is parsed into {@code Term}s. A {@code CellTable} holds the data's exact sums of
 * products for each cell. A {@code DesignMatrix} codes some terms as columns, and {@code
 * LeastSquares} solves their normal equations. {@code Hypotheses} compares such fits, and a {@code
 * ReferenceGrid} writes marginal means as functions of the coefficients.
 */
package dev.tailwise.inference.anova.internal;
