/** Checks, from the columns that a design did not use, what it counts as independent. Not API. */
@NullMarked
package dev.tailwise.inference.units;

import org.jspecify.annotations.NullMarked;
