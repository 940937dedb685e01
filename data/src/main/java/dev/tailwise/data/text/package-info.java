/** Turns a file's bytes into lines of cells, whatever its packing, encoding and delimiter. */
@NullMarked
package dev.tailwise.data.text;

import org.jspecify.annotations.NullMarked;
