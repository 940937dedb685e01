/** The null distributions of a sum of ranks, which several families of tests share. Not API. */
@NullMarked
package dev.tailwise.inference.rank.internal;

import org.jspecify.annotations.NullMarked;
