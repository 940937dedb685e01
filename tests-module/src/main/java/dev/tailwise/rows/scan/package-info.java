/** One pass over named rows, and the values of their cells. Not API. */
@NullMarked
package dev.tailwise.rows.scan;

import org.jspecify.annotations.NullMarked;
