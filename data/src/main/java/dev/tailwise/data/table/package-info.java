/** Reads data files as rows of labels and exact decimals. Every command reads through here. */
@NullMarked
package dev.tailwise.data.table;

import org.jspecify.annotations.NullMarked;
