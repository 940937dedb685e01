/** Chooses among a table's rows and columns, and puts its measurements on a scale. */
@NullMarked
package dev.tailwise.data.choice;

import org.jspecify.annotations.NullMarked;
