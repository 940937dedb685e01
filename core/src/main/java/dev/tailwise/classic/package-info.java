/**
 * The distribution functions of four papers, computed as published, for reproducing a legacy result
 * and for teaching. Start at {@link dev.tailwise.classic.ClassicMethod}.
 *
 * <p>These methods bound the absolute error of a probability, so a small tail may have no correct
 * digit. For new work use {@link dev.tailwise.distribution}, as every test and chart does.
 */
package dev.tailwise.classic;
