/** Rows whose columns have names, from records, maps or a database. */
@NullMarked
package dev.tailwise.rows;

import org.jspecify.annotations.NullMarked;
