/** Finds the table in a file's lines, and reads its cells as labels and exact decimals. */
@NullMarked
package dev.tailwise.data.table;

import org.jspecify.annotations.NullMarked;
