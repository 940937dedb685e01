/** Runnable examples of the library, one for each family of methods. */
@NullMarked
package dev.tailwise.samples;

import org.jspecify.annotations.NullMarked;
