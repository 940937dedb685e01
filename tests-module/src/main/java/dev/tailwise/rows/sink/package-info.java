/** Sinks that gather rows into the library's summaries. Not API. */
@NullMarked
package dev.tailwise.rows.sink;

import org.jspecify.annotations.NullMarked;
