/**
 * The special functions under the distributions. Not exported; callers check the arguments.
 *
 * <p>{@link dev.tailwise.special.IncompleteGamma} and {@link dev.tailwise.special.IncompleteBeta}
 * are control routines: each picks a region, and each region's method is a small class. A tail is
 * exp(−deviance) times a factor of moderate size. An absolute error in the deviance is a relative
 * error in the tail, so the deviance and the argument that enters it carry twice the precision of a
 * double. The factor needs no more than a double.
 *
 * <p>So that a tail allocates nothing, such a number travels as two parameters, {@code x} and
 * {@code xLo}. Code that may allocate uses {@link dev.tailwise.special.DoubleDouble}.
 */
package dev.tailwise.special;
