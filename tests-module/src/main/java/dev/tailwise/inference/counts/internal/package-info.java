/** Counting and drawing the contingency tables that have given totals. Not API. */
@NullMarked
package dev.tailwise.inference.counts.internal;

import org.jspecify.annotations.NullMarked;
