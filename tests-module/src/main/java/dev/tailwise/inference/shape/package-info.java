/** Tests that compare whole distributions: with each other, or with a stated one. */
@NullMarked
package dev.tailwise.inference.shape;

import org.jspecify.annotations.NullMarked;
