/**
 * How tests count or simulate their null distributions: the choice of method, its cost, and the
 * tools that the methods share. Not API.
 */
@NullMarked
package dev.tailwise.inference.internal.exact;

import org.jspecify.annotations.NullMarked;
