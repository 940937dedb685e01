/** Turns a file's bytes into lines of cells, whatever its packing, encoding and delimiter. */
@NullMarked
package dev.tailwise.cli.input.source;

import org.jspecify.annotations.NullMarked;
