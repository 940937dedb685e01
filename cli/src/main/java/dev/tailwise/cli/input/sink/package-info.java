/** Sinks that gather rows into the library's summaries. */
@NullMarked
package dev.tailwise.cli.input.sink;

import org.jspecify.annotations.NullMarked;
